#include "harness/run/step_player.h"

#include "harness/run/load_step.h"
#include "harness/run/manifest_audit.h"

namespace pathproof {

StepPlayer::StepPlayer(Lab& lab, WireMonitor& monitor, Judge& judge, const RunSettings& settings,
                       Result& result)
    : lab_(lab),
      monitor_(monitor),
      judge_(judge),
      result_(result),
      waiter_(lab, monitor, settings),
      driver_(lab, monitor, waiter_),
      markers_(lab, monitor, waiter_) {}

// Announcements of different prefixes may be in flight together; all else waits its turn.
template <class Action>
void StepPlayer::act(const Action& action) {
  if constexpr (requires { action.prefix; }) {
    take_turn(action.prefix);
  } else {
    settle();
  }
  driver_.perform(action);
}

void StepPlayer::play() {
  const std::vector<Step>& steps = lab_.scenario().steps;
  driver_.start();
  audit_manifests();

  std::vector<const Check*> group;
  for (const Step& step : steps) {
    if (const auto* check = std::get_if<Check>(&step); check != nullptr && !check->load) {
      group.push_back(check);
      continue;
    }
    judge(std::exchange(group, {}));
    std::visit([this](const auto& action) { act(action); }, step);
    settled_ = std::holds_alternative<Check>(step) && &step == &steps.back();
  }
  judge(group);
  settle();
  judge_.audit_sessions(monitor_.snapshot());
  lab_.stop();
}

void StepPlayer::audit_manifests() {
  for (const Lab::Occupant& occupant : lab_.occupants()) {
    const Manifest& manifest = occupant.target->manifest;
    if (manifest.builtin()) {
      continue;
    }
    for (const Finding& finding : audit_manifest(manifest, lab_.router(occupant.routers.at(0)),
                                                 monitor_.wire(), lab_.scenario().rtr_version)) {
      judge_.add(finding);
    }
  }
}

void StepPlayer::settle() {
  if (!std::exchange(settled_, true)) {
    markers_.settle();
    in_flight_.clear();
  }
}

// Waits out the target's lag, or less if something happens. True if it did.
bool StepPlayer::await_change() {
  const std::size_t before = monitor_.wire().changes();
  settled_ = !waiter_.wait([&] { return monitor_.wire().changes() != before; }, waiter_.lag());
  const bool changed = !settled_;
  settle();
  return changed;
}

// No marker proves that a router has finished revalidating, and a marker record would hide a
// router that misses the change itself. So a check that fails is looked at again for as long as
// the target, within its lag, keeps sending.
void StepPlayer::judge(const std::vector<const Check*>& group) {
  if (group.empty()) {
    return;
  }
  settle();

  constexpr int max_looks = 20;
  std::vector<CheckResult> results;
  int looks = 0;
  do {
    results.clear();
    for (const Check* check : group) {
      results.push_back(judge_.judge(*check, monitor_.snapshot()));
    }
  } while (std::ranges::any_of(results, went_wrong, &CheckResult::outcome) && ++looks < max_looks &&
           await_change());
  judge_.audit_sessions(monitor_.snapshot());
  std::ranges::move(results, std::back_inserter(result_.checks));
}

void StepPlayer::take_turn(const Prefix& prefix) {
  if (in_flight_.contains(prefix)) {
    settle();
  }
  in_flight_.insert(prefix);
}

// If the change has no effect that can be seen, only time can show that none is coming.
void StepPlayer::act(const UpdateRpki& step) {
  settle();
  const std::size_t before = monitor_.wire().changes();
  driver_.perform(step);
  markers_.settle();
  if (monitor_.wire().changes() == before) {
    await_change();
  }
}

// A load. After the last step there is no need to take the table back.
void StepPlayer::act(const Check& check) {
  settle();
  CheckResult result = judge_.judge(check, monitor_.snapshot());
  if (const auto& load = check.load; load && result.outcome == Outcome::pass) {
    if (!result.on_target) {
      throw std::runtime_error("the router under load is not the target");
    }
    LoadOutcome outcome = run_load(*load, {lab_, monitor_, waiter_, driver_, markers_},
                                   &check != std::get_if<Check>(&lab_.scenario().steps.back()));
    result.subject = "load " + result.subject;
    result.expected = outcome.checked;
    result.observed = outcome.mismatches.empty() ? outcome.checked : outcome.mismatches[0].observed;
    result.outcome = outcome.mismatches.empty() ? Outcome::pass : Outcome::fail;
    result.mismatches = std::move(outcome.mismatches);
    result_.loads.push_back(std::move(outcome.report));
  }
  result_.checks.push_back(std::move(result));
}

}  // namespace pathproof
