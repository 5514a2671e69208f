// Plays histories side by side, each in a worker with a lab of its own.
#pragma once

#include <deque>

#include "harness/explore/labs.h"
#include "harness/run/pool.h"

namespace pathproof::explore {

// Work is started in the order in which it was asked for, and only while `advance` is called.
class WorkerLabs : public Labs {
 public:
  // At most `limit` at a time; with 0, as many as the machine can take.
  WorkerLabs(const RunSettings& settings, std::size_t limit)
      : settings_(settings),
        capacity_(Capacity::of_this_machine(settings.lab == LabKind::external ? 1 : limit)),
        pool_(capacity_) {}

  Task<std::vector<Played>> play_all(std::vector<Playing> all) override;
  Task<std::optional<Result>> run(Scenario scenario) override;

  // Lets one task go on, or starts one piece of work, or waits for one to end.
  void advance();

  [[nodiscard]] std::size_t places() const { return capacity_.total; }
  [[nodiscard]] bool interrupted() const override { return pool_.interrupted(); }
  [[nodiscard]] const RunSettings& settings() const override { return settings_; }

 private:
  // What a task awaits: that this much of its work has ended.
  struct Outstanding : std::suspend_always {
    Outstanding(WorkerLabs& owner, std::size_t count) : labs(owner), left(count) {}
    void await_suspend(std::coroutine_handle<> waiting);

    WorkerLabs& labs;
    std::size_t left;
    std::coroutine_handle<> task;
  };

  void submit(const Playing& playing, Played& outcome, Outstanding& outstanding);

  const RunSettings& settings_;
  Capacity capacity_;
  Pool pool_;
  std::deque<std::function<void()>> unstarted_;
  std::vector<Outstanding*> awaited_;
};

}  // namespace pathproof::explore
