#include "harness/cli/ordered_jobs.h"

#include "speakers/wire/bytes.h"

namespace pathproof {
namespace {

// One job can take as long as fifty others, as when it builds the tables for some keys. So that the
// other threads go on past it, the jobs in flight are limited by their memory and not their number.
constexpr std::size_t input_for_each_thread = mebibyte / 2;
constexpr std::size_t held_for_each_thread = mebibyte / 4;

}  // namespace

OrderedJobs::~OrderedJobs() {
  {
    const std::scoped_lock lock(mutex_);
    stopping_ = true;
    waiting_.clear();
  }
  changed_.notify_all();
}

void OrderedJobs::add(Job job, std::size_t input_size) {
  Task task([this, work = std::move(job)] {
    Outcome outcome = work();
    const std::scoped_lock lock(mutex_);
    held_ += outcome.size;
    return outcome;
  });
  unfinished_.push_back({task.get_future(), input_size});
  unfinished_input_ += input_size;
  {
    const std::scoped_lock lock(mutex_);
    waiting_.push_back(std::move(task));
  }
  changed_.notify_one();

  if (helpers_.size() + 1 < std::min(threads_, unfinished_.size())) {
    helpers_.emplace_back([this] { help(); });
  }
  finish_all_but(threads_ == 1 ? 0 : input_for_each_thread * threads_);
}

void OrderedJobs::finish() {
  finish_all_but(0);
}

void OrderedJobs::finish_all_but(std::size_t input_size) {
  while (!unfinished_.empty()) {
    const bool done =
        unfinished_.front().outcome.wait_for(std::chrono::seconds(0)) == std::future_status::ready;
    if (!done && unfinished_input_ < input_size) {
      return;
    }
    if (done || !run_one()) {
      finish_oldest();
    }
  }
}

void OrderedJobs::finish_oldest() {
  Unfinished oldest = std::move(unfinished_.front());
  unfinished_.pop_front();
  unfinished_input_ -= oldest.input_size;
  const Outcome outcome = oldest.outcome.get();
  {
    const std::scoped_lock lock(mutex_);
    held_ -= outcome.size;
  }
  changed_.notify_all();
  outcome.last_step();
}

// Jobs start in order. So while anything is held, the oldest has started, and cannot be held up.
bool OrderedJobs::may_run_one() const {
  return !waiting_.empty() && held_ < held_for_each_thread * threads_;
}

bool OrderedJobs::run_one() {
  std::unique_lock lock(mutex_);
  if (!may_run_one()) {
    return false;
  }
  Task task = std::move(waiting_.front());
  waiting_.pop_front();
  lock.unlock();
  task();
  return true;
}

void OrderedJobs::help() {
  while (true) {
    {
      std::unique_lock lock(mutex_);
      changed_.wait(lock, [this] { return stopping_ || may_run_one(); });
      if (stopping_) {
        return;
      }
    }
    run_one();
  }
}

}  // namespace pathproof
