#include "harness/explore/history_lab.h"

#include "harness/history/scenario_text.h"
#include "harness/language/loader.h"
#include "harness/run/job_lab.h"

namespace pathproof::explore {

Scenario scenario_of(const History& history, const Catalogue& catalogue) {
  const std::string mark = check_text({.alternatives = {ExpectSession{}}}, {}, history.setup);
  std::map<std::uint32_t, std::string> marks;
  for (std::uint32_t round = 0; round <= history.rounds(); ++round) {
    marks[round] = mark;
  }
  const std::string text = scenario_text(history, {"history", "A random history"}, marks);
  return std::move(parse_scenarios("a random history", text, catalogue).at(0));
}

HistoryLab::HistoryLab(const Scenario& scenario, const RunSettings& settings)
    : lab_(lab_plan_for(jobs_for(scenario, settings).at(0), settings, {})),
      judge_(judge_for(lab_, settings)),
      monitor_(lab_, judge_),
      waiter_(lab_, monitor_, settings),
      driver_(lab_, monitor_, waiter_),
      markers_(lab_, monitor_, waiter_),
      convergence_(lab_, monitor_, waiter_, markers_) {}

void HistoryLab::perform_round() {
  if (next_step_ == 0) {
    lab_.build();
    driver_.start();
    monitor_.mark_sessions_opened();
  }
  const std::vector<Step>& steps = lab_.scenario().steps;
  for (; !std::holds_alternative<Check>(steps.at(next_step_)); ++next_step_) {
    driver_.perform_step(steps[next_step_]);
  }
  ++next_step_;
}

void HistoryLab::await_quiet(const Waiter::Condition& enough) {
  convergence_.await_quiet(enough);
}

std::vector<Finding> HistoryLab::end_round() {
  judge_.audit_sessions(monitor_.snapshot());
  monitor_.mark_quiet();
  return judge_.findings();
}

const SeenRoute* HistoryLab::shown_to_observer(const Prefix& prefix) const {
  const std::size_t target = lab_.scenario().routers_under_test().at(0);
  return wire().route(lab_.testbed().display.at(target).to_observer.value(), prefix);
}

CheckResult HistoryLab::judge(Check check) const {
  check.at = lab_.scenario().at;
  Snapshot snapshot = monitor_.snapshot();
  snapshot.explains = false;
  return judge_.judge(check, snapshot);
}

// A verdict counts only where the target shows another. If it shows none, the route is missing or
// is not the best, and the checks on the links say whether it may be. A malformed UPDATE is left to
// the sender's rules.
bool HistoryLab::fails(const ModelCheck& check) const {
  const CheckResult result = judge(check.check);
  if (!went_wrong(result.outcome) || result.cut_off) {
    return false;
  }
  if (!check.on_verdict()) {
    return std::ranges::none_of(check.check.alternatives, [&](const Condition& each) {
      const SeenRoute* seen = wire().route(subject_of(each), prefix_of(each).value());
      return seen != nullptr && seen->update->malformed;
    });
  }
  return std::ranges::any_of(result.mismatches, [](const Mismatch& each) {
    return !each.observed.starts_with("not shown") && !each.observed.starts_with("none");
  });
}

}  // namespace pathproof::explore
