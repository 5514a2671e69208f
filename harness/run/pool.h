// Runs pieces of work in processes of their own, several at a time. A crash in one cannot take
// the others with it.
#pragma once

#include <csignal>
#include <list>

#include "harness/lab/isolation.h"

namespace pathproof {

// While it lives, SIGINT and SIGTERM end the work in hand and not the program.
class Pool {
 public:
  using Work = std::function<std::string()>;
  // Is given what the work returned, or else why it did not.
  using Done =
      std::function<void(const std::optional<std::string>& output, const std::string& failure)>;

  explicit Pool(std::size_t size);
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
  };

  void reap(std::list<Worker>::iterator worker);
  void abandon();

  std::size_t size_;
  sigset_t old_mask_{};
  Descriptor signals_;
  std::list<Worker> workers_;
  bool interrupted_ = false;
};

}  // namespace pathproof
