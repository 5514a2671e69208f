// Finds out when the network has done all that it is going to do.
//
// A marker shows that a router has read its input and is alive, but proves order only for a router
// that keeps order. One that validates on another thread, or holds routes back for a timer, can act
// after the marker has passed. So the network counts as quiet only when markers have passed, then
// nothing has changed for the target's whole lag, and then markers have passed again. The last
// round keeps a busy machine from cutting the lag short: a target that got no CPU fails to answer.
#pragma once

#include "harness/run/markers.h"

namespace pathproof {

class Convergence {
 public:
  Convergence(Lab& lab, const WireMonitor& monitor, Waiter& waiter, Markers& markers)
      : lab_(lab), monitor_(monitor), waiter_(waiter), markers_(markers) {}

  // Sends rounds of markers until one passes in which nothing else moves.
  void flush();
  // It returns sooner if `enough` holds when markers have passed.
  void await_quiet(const Waiter::Condition& enough = {});

 private:
  void require_an_end(int round, Clock::time_point began) const;

  Lab& lab_;
  const WireMonitor& monitor_;
  Waiter& waiter_;
  Markers& markers_;
  Duration slowest_marker_{};  // Since the network was last quiet.
};

}  // namespace pathproof
