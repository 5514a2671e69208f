// Work that is done on several threads while more is found, and finished in the order given.
#pragma once

#include <condition_variable>
#include <deque>
#include <functional>
#include <future>
#include <thread>

namespace pathproof {

class OrderedJobs {
 public:
  // A job runs on any thread, and returns its last step, which runs on the thread that added it.
  using Job = std::function<std::function<void()>()>;

  // The calling thread is one of `threads`: it works whenever it is far enough ahead.
  explicit OrderedJobs(std::size_t threads) : threads_(threads) {}
  OrderedJobs(const OrderedJobs&) = delete;
  OrderedJobs& operator=(const OrderedJobs&) = delete;
  ~OrderedJobs();

  // These throw what a job threw, once all before it are finished.
  void add(Job job);
  void finish();

 private:
  using Task = std::packaged_task<std::function<void()>()>;

  void help();
  void finish_all_but(std::size_t count);
  bool run_one();

  std::size_t threads_;
  std::deque<std::future<std::function<void()>>> unfinished_;
  std::mutex mutex_;  // For the next two.
  std::deque<Task> waiting_;
  bool stopping_ = false;
  std::condition_variable changed_;
  std::vector<std::jthread> helpers_;
};

}  // namespace pathproof
