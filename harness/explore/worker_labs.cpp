#include "harness/explore/worker_labs.h"

#include "harness/explore/player.h"
#include "harness/run/runner.h"

namespace pathproof::explore {

void WorkerLabs::Outstanding::await_suspend(std::coroutine_handle<> waiting) {
  task = waiting;
  labs.awaited_.push_back(this);
}

void WorkerLabs::submit(const Playing& playing, Played& outcome, Outstanding& outstanding) {
  pool_.submit(
      isolation_for(settings_.lab, settings_.target.manifest.user),
      [&] {
        const bool too_late = playing.deadline && Clock::now() > *playing.deadline;
        return packed(too_late ? Played() : play(playing, settings_));
      },
      [&](const std::optional<std::string>& output, const std::string& failure) {
        outcome = output ? unpacked(*output) : Played{.error = failure};
        --outstanding.left;
      });
}

Task<std::vector<Played>> WorkerLabs::play_all(std::vector<Playing> all) {
  std::vector<Played> outcomes(all.size());
  Outstanding outstanding(*this, all.size());
  for (std::size_t i = 0; i < all.size(); ++i) {
    unstarted_.emplace_back([&, i] { submit(all[i], outcomes[i], outstanding); });
  }
  co_await outstanding;
  co_return outcomes;
}

Task<std::optional<Result>> WorkerLabs::run(Scenario scenario) {
  std::optional<Result> outcome;
  Outstanding outstanding(*this, 1);
  unstarted_.emplace_back([&] {
    submit_job(pool_, jobs_for(scenario, settings_).at(0), settings_, [&](Result result) {
      outcome = std::move(result);
      --outstanding.left;
    });
  });
  co_await outstanding;
  co_return outcome;
}

void WorkerLabs::advance() {
  if (interrupted()) {
    unstarted_.clear();
  }

  const auto ready = std::ranges::find_if(
      awaited_, [&](const Outstanding* each) { return each->left == 0 || interrupted(); });
  if (ready != awaited_.end()) {
    const std::coroutine_handle<> task = (*ready)->task;
    awaited_.erase(ready);
    task.resume();
  } else if (!unstarted_.empty()) {
    unstarted_.front()();
    unstarted_.pop_front();
  } else {
    pool_.wait_for_one();
  }
}

}  // namespace pathproof::explore
