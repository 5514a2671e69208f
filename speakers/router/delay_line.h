// One direction of a link with a delay: does things in their order, each a fixed time late.
#pragma once

#include <deque>

#include "speakers/net/event_loop.h"

namespace pathproof {

class DelayLine {
 public:
  DelayLine(EventLoop& loop, Duration delay) : delay_(delay), timer_(loop) {}

  [[nodiscard]] bool delays() const { return delay_ != Duration(); }
  [[nodiscard]] bool empty() const { return waiting_.empty(); }

  // The action may clear this line, or add to it.
  void add(std::function<void()> action) {
    waiting_.emplace_back(Clock::now() + delay_, std::move(action));
    if (waiting_.size() == 1) {
      timer_.after(delay_, [this] { run_until(Clock::now()); });
    }
  }

  void flush() { run_until(Clock::time_point::max()); }
  void clear() { waiting_.clear(); }

 private:
  void run_until(Clock::time_point limit) {
    while (!waiting_.empty() && waiting_.front().first <= limit) {
      const std::function<void()> action = std::move(waiting_.front().second);
      waiting_.pop_front();
      action();
    }
    if (!waiting_.empty()) {
      timer_.after(std::chrono::ceil<Duration>(waiting_.front().first - Clock::now()),
                   [this] { run_until(Clock::now()); });
    }
  }

  Duration delay_;
  std::deque<std::pair<Clock::time_point, std::function<void()>>> waiting_;
  Timer timer_;
};

}  // namespace pathproof
