#include "harness/run/convergence.h"

namespace pathproof {

void Convergence::flush() {
  const auto began = lab_.clock().now();
  for (int round = 1;; ++round) {
    waiter_.sync();
    const std::size_t before = monitor_.wire().changes();
    slowest_marker_ = std::max(slowest_marker_, markers_.send_round());
    waiter_.sync();
    if (monitor_.wire().changes() == before) {
      return;
    }
    require_an_end(round, began);
  }
}

void Convergence::await_quiet(const Waiter::Condition& enough) {
  const auto began = lab_.clock().now();
  flush();
  for (int round = 1; !enough || !enough(); ++round) {
    // A target that takes longer over a marker than its manifest says has shown a greater lag.
    const Duration lag = std::max(waiter_.lag(), 2 * slowest_marker_);
    const std::size_t before = monitor_.wire().changes();
    waiter_.watch([&] { return monitor_.wire().changes() != before; }, lag);
    flush();
    if (monitor_.wire().changes() == before) {
      break;
    }
    require_an_end(round, began);
  }
  slowest_marker_ = {};
}

void Convergence::require_an_end(int round, Clock::time_point began) const {
  constexpr int least_rounds = 20;  // However slow the machine.
  if (round > least_rounds && lab_.clock().now() > began + waiter_.timeout()) {
    throw TargetFailure("flood", lab_.target().manifest.name,
                        "the routes never stop changing; if they do in the end, raise --timeout");
  }
}

}  // namespace pathproof
