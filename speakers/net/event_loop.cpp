#include "speakers/net/event_loop.h"

#include <boost/asio/posix/stream_descriptor.hpp>
#include <boost/asio/steady_timer.hpp>

#include "speakers/net/asio_context.h"

namespace pathproof {

namespace asio = boost::asio;
using boost::system::error_code;

EventLoop::EventLoop() : state_(std::make_unique<State>()) {}
EventLoop::~EventLoop() = default;

bool EventLoop::run_until(const std::function<bool()>& done, Duration limit) {
  asio::io_context& context = state_->context;
  const auto deadline = Clock::now() + limit;
  context.restart();
  const auto stay = asio::make_work_guard(context);
  while (!done()) {
    if (Clock::now() >= deadline) {
      return false;
    }
    context.run_one_until(deadline);
  }
  return true;
}

void EventLoop::run_batch() {
  constexpr int max_batch = 256;  // So that a flood cannot keep the caller waiting.
  asio::io_context& context = state_->context;
  context.restart();
  context.run_one();
  for (int handled = 0; handled < max_batch && context.poll_one() > 0; ++handled) {
  }
}

struct Timer::State {
  explicit State(asio::io_context& context) : timer(context) {}
  asio::steady_timer timer;
  std::uint64_t generation = 0;
};

Timer::Timer(EventLoop& loop) : state_(std::make_shared<State>(loop.state().context)) {}
Timer::~Timer() = default;

void Timer::after(Duration delay, std::function<void()> action) {
  state_->timer.expires_after(delay);
  state_->timer.async_wait([weak = std::weak_ptr(state_), generation = ++state_->generation,
                            action = std::move(action)](error_code error) {
    // An expiry that was already queued is not cancelled by Asio.
    if (const auto state = weak.lock(); state && !error && state->generation == generation) {
      action();
    }
  });
}

void Timer::cancel() {
  ++state_->generation;
  state_->timer.cancel();
}

struct Watch::State {
  State(asio::io_context& context, int fd) : descriptor(context, fd) {}

  static void wait(const std::shared_ptr<State>& state,
                   asio::posix::descriptor_base::wait_type type, std::function<void()> action) {
    state->descriptor.async_wait(
        type, [weak = std::weak_ptr(state), action = std::move(action)](error_code error) {
          if (!weak.expired() && error != asio::error::operation_aborted) {
            action();
          }
        });
  }

  asio::posix::stream_descriptor descriptor;
};

Watch::Watch(EventLoop& loop, Descriptor descriptor)
    : state_(std::make_shared<State>(loop.state().context, descriptor.release())) {
  state_->descriptor.non_blocking(true);
}

Watch::~Watch() = default;

void Watch::when_readable(std::function<void()> action) {
  State::wait(state_, asio::posix::descriptor_base::wait_read, std::move(action));
}

void Watch::when_writable(std::function<void()> action) {
  State::wait(state_, asio::posix::descriptor_base::wait_write, std::move(action));
}

int Watch::fd() const {
  return state_->descriptor.native_handle();
}

Descriptor Watch::release() {
  return Descriptor(state_->descriptor.release());
}

}  // namespace pathproof
