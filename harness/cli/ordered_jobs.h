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
  // A job runs on any thread. Its last step runs on the thread that added it.
  struct Outcome {
    std::function<void()> last_step;
    std::size_t size = 0;  // Of the memory that it holds until then.
  };
  using Job = std::function<Outcome()>;

  // The calling thread is one of `threads`: it works whenever it is far enough ahead.
  explicit OrderedJobs(std::size_t threads) : threads_(threads) {}
  OrderedJobs(const OrderedJobs&) = delete;
  OrderedJobs& operator=(const OrderedJobs&) = delete;
  ~OrderedJobs();

  // These throw what a job threw, once all before it are finished.
  void add(Job job, std::size_t input_size);
  void finish();

 private:
  using Task = std::packaged_task<Outcome()>;

  struct Unfinished {
    std::future<Outcome> outcome;
    std::size_t input_size = 0;
  };

  void help();
  void finish_all_but(std::size_t input_size);
  void finish_oldest();
  [[nodiscard]] bool may_run_one() const;
  bool run_one();

  std::size_t threads_;
  std::deque<Unfinished> unfinished_;
  std::size_t unfinished_input_ = 0;
  std::mutex mutex_;  // For the next three.
  std::deque<Task> waiting_;
  std::size_t held_ = 0;  // By jobs that wait for their last step.
  bool stopping_ = false;
  std::condition_variable changed_;
  std::vector<std::jthread> helpers_;
};

}  // namespace pathproof
