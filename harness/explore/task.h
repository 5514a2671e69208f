// A coroutine that gives a value. Shrinking is a long chain of trials that mostly wait, and this
// lets several such chains be written as plain loops and still run side by side, in one thread.
#pragma once

#include <coroutine>
#include <exception>
#include <optional>
#include <utility>

namespace pathproof::explore {

// It starts at once, and runs until it must wait. Another task can `co_await` it; other code asks
// whether it is `done`.
template <class Value>
class [[nodiscard]] Task {
 public:
  struct Promise;
  using promise_type = Promise;

  Task(Task&& other) noexcept : handle_(std::exchange(other.handle_, {})) {}
  Task& operator=(Task&&) = delete;
  ~Task() {
    if (handle_) {
      handle_.destroy();
    }
  }

  [[nodiscard]] bool done() const { return handle_.done(); }
  // Once it is done. Throws what it threw.
  Value take() {
    if (handle_.promise().error) {
      std::rethrow_exception(handle_.promise().error);
    }
    return std::move(handle_.promise().value).value();
  }

  [[nodiscard]] bool await_ready() const { return done(); }
  void await_suspend(std::coroutine_handle<> caller) { handle_.promise().caller = caller; }
  Value await_resume() { return take(); }

 private:
  using Handle = std::coroutine_handle<Promise>;

  struct BackToCaller : std::suspend_always {
    std::coroutine_handle<> await_suspend(Handle ended) noexcept { return ended.promise().caller; }
  };

  explicit Task(Handle handle) : handle_(handle) {}

  Handle handle_;
};

template <class Value>
struct Task<Value>::Promise {
  Promise() = default;

  Task get_return_object() { return Task(Handle::from_promise(*this)); }
  std::suspend_never initial_suspend() { return {}; }
  BackToCaller final_suspend() noexcept { return {}; }
  void return_value(Value given) { value.emplace(std::move(given)); }
  void unhandled_exception() { error = std::current_exception(); }

  std::optional<Value> value;
  std::exception_ptr error;
  std::coroutine_handle<> caller = std::noop_coroutine();
};

}  // namespace pathproof::explore
