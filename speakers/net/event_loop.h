// Single-threaded sockets, pipes, timers and child processes. Boost.Asio and Boost.Process do the
// work, and stay out of this header.
//
// Each object cancels its callbacks when destroyed, and may be destroyed inside one of them.
// All must be gone before their EventLoop.
#pragma once

#include <chrono>
#include <functional>
#include <memory>

#include "speakers/net/socket.h"

namespace pathproof {

using Clock = std::chrono::steady_clock;
using Duration = std::chrono::milliseconds;

inline double seconds_between(Clock::time_point from, Clock::time_point to) {
  return std::chrono::duration<double>(to - from).count();
}

class EventLoop {
 public:
  EventLoop();
  ~EventLoop();

  // Handles events until `done` holds. Returns false if the time runs out first.
  bool run_until(const std::function<bool()>& done, Duration limit);
  // Waits for an event, then handles all that are ready.
  void run_batch();

  struct State;
  [[nodiscard]] State& state() const { return *state_; }

 private:
  std::unique_ptr<State> state_;
};

class Timer {
 public:
  explicit Timer(EventLoop& loop);
  ~Timer();

  // Replaces any earlier setting.
  void after(Duration delay, std::function<void()> action);
  void cancel();

 private:
  struct State;
  std::shared_ptr<State> state_;
};

// Calls `action` once, when the descriptor can be read or written. Owns the descriptor.
class Watch {
 public:
  Watch(EventLoop& loop, Descriptor descriptor);
  ~Watch();

  void when_readable(std::function<void()> action);
  void when_writable(std::function<void()> action);
  [[nodiscard]] int fd() const;
  Descriptor release();

 private:
  struct State;
  std::shared_ptr<State> state_;
};

}  // namespace pathproof
