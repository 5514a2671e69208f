// Plays a scenario's steps in order, and decides when each check is judged.
#pragma once

#include "harness/run/convergence.h"
#include "harness/run/debug_hooks.h"
#include "harness/run/lab_driver.h"
#include "harness/run/watch_list.h"

namespace pathproof {

// A check is judged when the network is next quiet, which is before any step that could change
// what it looks at, and at the end.
class StepPlayer {
 public:
  // The results of checks and loads are added to `result` as they come.
  StepPlayer(Lab& lab, WireMonitor& monitor, Judge& judge, const RunSettings& settings,
             DebugHooks& hooks, Result& result);

  // Throws TargetFailure if the target ends the scenario.
  void play();
  // After that, gives each check that was not judged this outcome, unless the wire had shown it.
  void cut_off_the_rest(Outcome outcome, const std::string& why);

 private:
  struct PendingCheck {
    const Check* check = nullptr;
    std::optional<CheckResult> shown;  // A pass that stands even if the watch is cut short.
  };

  void start();
  void audit_manifests();
  void perform(const Step& action);
  void run_load(const Check& check);
  bool pending_checks_hold();
  void judge_when_quiet();

  Lab& lab_;
  WireMonitor& monitor_;
  Judge& judge_;
  DebugHooks& hooks_;
  Result& result_;
  Waiter waiter_;
  LabDriver driver_;
  Markers markers_;
  Convergence convergence_;

  WatchList watched_;
  std::vector<PendingCheck> pending_;
  std::size_t looked_at_ = 0;  // How many of those have had a first look.
};

}  // namespace pathproof
