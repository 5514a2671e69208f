#include "harness/lab/lab_clock.h"

namespace pathproof {

// No event tells of a stop in a debugger, so the target is looked at between slices of the wait.
bool LabClock::run_until(const std::function<bool()>& done, Duration limit) {
  constexpr Duration slice{50};
  if (!held_) {
    return loop_.run_until(done, limit);
  }

  const auto deadline = now() + limit;
  do {
    const auto began = Clock::now();
    const Duration left = std::chrono::ceil<Duration>(deadline - now());
    if (loop_.run_until(done, std::min(slice, left))) {
      return true;
    }
    if (held_()) {
      stood_ += Clock::now() - began;
    }
  } while (now() < deadline);
  return false;
}

}  // namespace pathproof
