// Runs pieces of work in processes of their own, several at a time. A crash in one cannot take
// the others with it.
#pragma once

#include <csignal>
#include <list>

#include "harness/lab/isolation.h"
#include "harness/run/capacity.h"

namespace pathproof {

// While it lives, SIGINT and SIGTERM end the work in hand and not the program.
class Pool {
 public:
  using Work = std::function<std::string()>;
  // Is given what the work returned, or else why it did not.
  using Done =
      std::function<void(const std::optional<std::string>& output, const std::string& failure)>;

  // For a piece of work to hold while it needs no CPU, so that another can be started meanwhile.
  // Outside a pool it does nothing.
  struct Waiting {
    Waiting();
    Waiting(const Waiting&) = delete;
    Waiting& operator=(const Waiting&) = delete;
    ~Waiting();
  };

  // For a piece of work to call: when it is done, the pool is interrupted.
  static void end_with_this_work();

  explicit Pool(Capacity capacity);
  // At most `limit` at a time; with 0, as many as the machine can take.
  explicit Pool(std::size_t limit) : Pool(Capacity::of_this_machine(limit)) {}
  Pool(const Pool&) = delete;
  Pool& operator=(const Pool&) = delete;
  ~Pool();

  // Waits for a free place first. Does nothing once interrupted.
  void submit(const Isolation& isolation, const Work& work, Done done);
  // Waits for one piece of work to end. False if there is none, or after an interrupt.
  bool wait_for_one();
  void finish();

  [[nodiscard]] bool interrupted() const { return interrupted_; }

 private:
  struct Worker {
    int pid = 0;
    Descriptor pipe;
    std::string output;
    Done done;
    bool waiting = false;
    bool last = false;
    bool ending = false;  // What it sends from now on is its output.

    void take(std::string_view sent);
  };

  [[nodiscard]] bool has_room() const;
  // Takes in what the workers send next. True if one of them has ended.
  bool listen();
  void reap(std::list<Worker>::iterator worker);
  void abandon();

  Capacity capacity_;
  sigset_t old_mask_{};
  Descriptor signals_;
  std::list<Worker> workers_;
  bool interrupted_ = false;
};

}  // namespace pathproof
