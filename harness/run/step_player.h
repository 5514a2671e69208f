// Plays a scenario's steps in order, and decides when each check is judged.
#pragma once

#include "harness/run/lab_driver.h"
#include "harness/run/markers.h"

namespace pathproof {

class StepPlayer {
 public:
  // The results of checks and loads are added to `result` as they come.
  StepPlayer(Lab& lab, WireMonitor& monitor, Judge& judge, const RunSettings& settings,
             Result& result);

  // Throws TargetFailure if the target ends the scenario.
  void play();

 private:
  void audit_manifests();
  void settle();
  bool await_change();
  void judge(const std::vector<const Check*>& group);
  void take_turn(const Prefix& prefix);
  template <class Action>
  void act(const Action& action);
  void act(const UpdateRpki& step);
  void act(const Check& check);

  Lab& lab_;
  WireMonitor& monitor_;
  Judge& judge_;
  Result& result_;
  Waiter waiter_;
  LabDriver driver_;
  Markers markers_;

  std::set<Prefix> in_flight_;
  bool settled_ = false;
};

}  // namespace pathproof
