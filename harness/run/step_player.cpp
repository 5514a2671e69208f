#include "harness/run/step_player.h"

#include "harness/run/load_step.h"
#include "harness/run/manifest_audit.h"

namespace pathproof {

StepPlayer::StepPlayer(Lab& lab, WireMonitor& monitor, Judge& judge, const RunSettings& settings,
                       DebugHooks& hooks, Result& result)
    : lab_(lab),
      monitor_(monitor),
      judge_(judge),
      hooks_(hooks),
      result_(result),
      waiter_(lab, monitor, settings),
      driver_(lab, monitor, waiter_),
      markers_(lab, monitor, waiter_),
      convergence_(lab, monitor, waiter_, markers_) {}

void StepPlayer::play() {
  start();
  for (const Step& step : lab_.scenario().steps) {
    if (const auto* check = std::get_if<Check>(&step); check != nullptr && !check->load) {
      pending_.push_back({check, {}});
      if (!watched_.empty()) {
        watched_.add(step);
      }
      continue;
    }

    // On a network that is quiet already, the checks so far need no further watch.
    if (watched_.empty() || watched_.must_wait_before(step) || !pending_checks_hold()) {
      judge_when_quiet();
    }
    perform(step);
  }
  judge_when_quiet();
}

void StepPlayer::cut_off_the_rest(Outcome outcome, const std::string& why) {
  const std::vector<const Check*> checks = lab_.scenario().steps_of<Check>();
  for (std::size_t next = 0; result_.checks.size() < checks.size(); ++next) {
    const bool shown = next < pending_.size() && pending_[next].shown;
    result_.checks.push_back(
        shown ? *pending_[next].shown
              : judge_.cut_off(*checks[result_.checks.size()], monitor_.snapshot(), outcome, why));
  }
}

// A router may take its lag to put the RPKI data to use, and a route that came sooner would seem
// to be judged wrongly on arrival.
void StepPlayer::start() {
  lab_.build();
  hooks_.before_start();
  driver_.start();
  monitor_.mark_sessions_opened();
  audit_manifests();

  const std::vector<Step>& steps = lab_.scenario().steps;
  if (lab_.rtr_clients().empty() && std::holds_alternative<Announce>(steps.front())) {
    judge_when_quiet();
  } else {
    watched_.add_everything();
  }
}

// With a feature missing that the scenario counts on, every check would fail for that one cause.
void StepPlayer::audit_manifests() {
  for (const Lab::Occupant& occupant : lab_.occupants()) {
    const Manifest& manifest = occupant.target->manifest;
    if (manifest.builtin()) {
      continue;
    }
    const std::vector<Finding> findings = audit_manifest(
        manifest, lab_.router(occupant.routers.at(0)), monitor_.wire(), lab_.scenario());
    for (const Finding& finding : findings) {
      judge_.add(finding);
    }
    if (const auto belied = std::ranges::find(findings, Outcome::fail, &Finding::outcome);
        belied != findings.end()) {
      throw TargetFailure(belied->kind, belied->subject, belied->text);
    }
  }
}

void StepPlayer::perform(const Step& action) {
  hooks_.before_action(action);
  driver_.perform_step(action);
  if (const auto* load = std::get_if<Check>(&action)) {
    run_load(*load);
  } else {
    watched_.add(action);
  }
}

// After the last step there is no need to take the table back.
void StepPlayer::run_load(const Check& check) {
  const bool more_steps = &check != std::get_if<Check>(&lab_.scenario().steps.back());
  CheckResult result = judge_.judge(check, monitor_.snapshot());
  if (result.outcome == Outcome::pass) {
    if (!result.on_target) {
      throw std::runtime_error("the router under load is not the target");
    }
    LoadOutcome outcome = pathproof::run_load(
        check.load.value_or(Load()), {lab_, monitor_, waiter_, driver_, markers_}, more_steps);
    result = judge_.judge_load(check, monitor_.snapshot(), outcome.checked, outcome.mismatches);
    result_.loads.push_back(std::move(outcome.report));
  }
  result_.checks.push_back(std::move(result));

  monitor_.mark_sessions_opened();
  if (more_steps) {
    watched_.add_everything();
  }
}

// A first look, before the next step goes ahead of the watch. A check that does not hold yet gets
// the watch at once, so that no later step has a part in its failure.
bool StepPlayer::pending_checks_hold() {
  if (looked_at_ < pending_.size()) {
    convergence_.flush();
  }
  for (; looked_at_ < pending_.size(); ++looked_at_) {
    PendingCheck& pending = pending_[looked_at_];
    Judge::FirstLook look = judge_.first_look(*pending.check, monitor_.snapshot());
    if (went_wrong(look.result.outcome)) {
      return false;
    }
    if (look.stands) {
      pending.shown = std::move(look.result);
    }
  }
  return true;
}

void StepPlayer::judge_when_quiet() {
  if (!watched_.empty()) {
    convergence_.await_quiet();
  }
  for (const PendingCheck& pending : pending_) {
    result_.checks.push_back(judge_.judge(*pending.check, monitor_.snapshot()));
  }
  pending_.clear();
  looked_at_ = 0;
  judge_.audit_sessions(monitor_.snapshot());

  watched_.clear();
  monitor_.mark_quiet();
  hooks_.after_checks();
}

}  // namespace pathproof
