// The time that counts against a target. It stands still while a debugger holds the target.
#pragma once

#include "speakers/net/event_loop.h"

namespace pathproof {

class LabClock {
 public:
  // Without `held`, it is the ordinary clock.
  LabClock(EventLoop& loop, std::function<bool()> held) : loop_(loop), held_(std::move(held)) {}

  [[nodiscard]] Clock::time_point now() const { return Clock::now() - stood_; }
  // As EventLoop::run_until, by this clock.
  bool run_until(const std::function<bool()>& done, Duration limit);

 private:
  EventLoop& loop_;
  std::function<bool()> held_;
  Clock::duration stood_{};
};

}  // namespace pathproof
