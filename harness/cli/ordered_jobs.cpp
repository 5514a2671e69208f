#include "harness/cli/ordered_jobs.h"

namespace pathproof {

OrderedJobs::~OrderedJobs() {
  {
    const std::scoped_lock lock(mutex_);
    stopping_ = true;
    waiting_.clear();
  }
  changed_.notify_all();
}

void OrderedJobs::add(Job job) {
  constexpr std::size_t ahead_for_each_helper = 8;
  Task task(std::move(job));
  unfinished_.push_back(task.get_future());
  {
    const std::scoped_lock lock(mutex_);
    waiting_.push_back(std::move(task));
  }
  changed_.notify_one();

  if (helpers_.size() + 1 < std::min(threads_, unfinished_.size())) {
    helpers_.emplace_back([this] { help(); });
  }
  finish_all_but(ahead_for_each_helper * (threads_ - 1));
}

void OrderedJobs::finish() {
  finish_all_but(0);
}

void OrderedJobs::finish_all_but(std::size_t count) {
  while (!unfinished_.empty()) {
    const bool done =
        unfinished_.front().wait_for(std::chrono::seconds(0)) == std::future_status::ready;
    if (!done && unfinished_.size() <= count) {
      return;
    }
    if (done || !run_one()) {
      auto oldest = std::move(unfinished_.front());
      unfinished_.pop_front();
      oldest.get()();
    }
  }
}

bool OrderedJobs::run_one() {
  std::unique_lock lock(mutex_);
  if (waiting_.empty()) {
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
      changed_.wait(lock, [this] { return stopping_ || !waiting_.empty(); });
      if (stopping_) {
        return;
      }
    }
    run_one();
  }
}

}  // namespace pathproof
