// A lab in which a history is played round by round. It must be in a process of its own.
#pragma once

#include "harness/explore/playing.h"
#include "harness/history/model_checks.h"
#include "harness/run/convergence.h"
#include "harness/run/lab_driver.h"

namespace pathproof::explore {

// A history as a scenario, in which a check that is never made marks the end of each round.
Scenario scenario_of(const History& history, const Catalogue& catalogue);

class HistoryLab {
 public:
  // Both must outlive it.
  HistoryLab(const Scenario& scenario, const RunSettings& settings);
  HistoryLab(const HistoryLab&) = delete;
  HistoryLab& operator=(const HistoryLab&) = delete;

  // These throw TargetFailure if the target crashes or hangs.
  // Performs the next round's actions. Round 0 starts the routers.
  void perform_round();
  // Until the network is quiet, or sooner if `enough` holds once the markers have passed.
  void await_quiet(const Waiter::Condition& enough = {});
  // To be called after a round's checks. Gives all that has gone wrong apart from them so far.
  std::vector<Finding> end_round();

  [[nodiscard]] CheckResult judge(Check check) const;
  [[nodiscard]] bool fails(const ModelCheck& check) const;
  [[nodiscard]] const WireState& wire() const { return monitor_.wire(); }
  [[nodiscard]] const SeenRoute* shown_to_observer(const Prefix& prefix) const;

 private:
  Lab lab_;
  Judge judge_;
  WireMonitor monitor_;
  Waiter waiter_;
  LabDriver driver_;
  Markers markers_;
  Convergence convergence_;
  std::size_t next_step_ = 0;
};

}  // namespace pathproof::explore
