#include "harness/run/pool.h"

#include <poll.h>
#include <sys/signalfd.h>
#include <sys/wait.h>

#include <future>

#include "speakers/net/output_pipe.h"

namespace pathproof {
namespace {

// A worker sends these marks as its state changes, and the last before its output.
constexpr char now_waiting = 'w';
constexpr char now_busy = 'b';
constexpr char run_ends = 'x';
constexpr char output_follows = '=';
// The last octet of that output says how to read the rest.
constexpr char returned = '+';
constexpr char threw = '-';

int pipe_to_pool = -1;  // In a worker.

void tell_pool(std::string_view text) {
  while (pipe_to_pool >= 0 && !text.empty()) {
    const ssize_t count = write(pipe_to_pool, text.data(), text.size());
    if (count <= 0) {
      return;
    }
    text.remove_prefix(static_cast<std::size_t>(count));
  }
}

[[noreturn]] void be_worker(const Isolation& isolation, const Pool::Work& work, int pipe) {
  pipe_to_pool = pipe;
  // If the pool has been killed, the worker must live on to clear its lab away.
  sigset_t broken_pipe;
  sigemptyset(&broken_pipe);
  sigaddset(&broken_pipe, SIGPIPE);
  sigprocmask(SIG_BLOCK, &broken_pipe, nullptr);

  std::string output;
  try {
    setpgid(0, 0);
    isolate(isolation);
    // A new thread has a new malloc arena. Allocating in the parent's would copy each page that has
    // a free chunk, which costs more than most scenarios do.
    output = std::async(std::launch::async, work).get() + returned;
  } catch (const std::exception& error) {
    output = std::string(error.what()) + threw;
  }

  leave_isolation();
  tell_pool(output_follows + output);
  _exit(EXIT_SUCCESS);
}

}  // namespace

Pool::Waiting::Waiting() {
  tell_pool({&now_waiting, 1});
}

Pool::Waiting::~Waiting() {
  tell_pool({&now_busy, 1});
}

void Pool::end_with_this_work() {
  tell_pool({&run_ends, 1});
}

void Pool::Worker::take(std::string_view sent) {
  for (; !ending && !sent.empty(); sent.remove_prefix(1)) {
    waiting = sent.front() == now_waiting;
    last = last || sent.front() == run_ends;
    ending = sent.front() == output_follows;
  }
  output += sent;
}

Pool::Pool(Capacity capacity) : capacity_(capacity) {
  sigset_t signals;
  sigemptyset(&signals);
  sigaddset(&signals, SIGINT);
  sigaddset(&signals, SIGTERM);
  sigprocmask(SIG_BLOCK, &signals, &old_mask_);
  signals_ = Descriptor(checked(signalfd(-1, &signals, SFD_CLOEXEC), "signalfd"));
}

Pool::~Pool() {
  abandon();
  sigprocmask(SIG_SETMASK, &old_mask_, nullptr);
}

void Pool::submit(const Isolation& isolation, const Work& work, Done done) {
  while (!has_room() && !interrupted_) {
    listen();
  }
  if (interrupted_) {
    return;
  }

  auto [reading, writing] = make_pipe();
  std::fflush(nullptr);
  const int parent = getpid();
  const int pid = checked(fork(), "fork");
  if (pid == 0) {
    reading = Descriptor();
    workers_.clear();
    if (getppid() != parent) {
      _exit(EXIT_FAILURE);
    }
    be_worker(isolation, work, writing.get());
  }
  workers_.push_back({pid, std::move(reading), {}, std::move(done)});
}

bool Pool::has_room() const {
  const auto busy = static_cast<std::size_t>(std::ranges::count(workers_, false, &Worker::waiting));
  return workers_.size() < capacity_.total && busy < capacity_.busy;
}

bool Pool::listen() {
  std::vector<pollfd> watched{{signals_.get(), POLLIN, 0}};
  for (const Worker& worker : workers_) {
    watched.push_back({worker.pipe.get(), POLLIN, 0});
  }
  poll(watched.data(), watched.size(), -1);

  if (signalfd_siginfo signal{}; watched[0].revents != 0) {
    std::ignore = read(signals_.get(), &signal, sizeof signal);
    interrupted_ = true;
    abandon();
    return false;
  }

  constexpr std::size_t pipe_capacity = 65536;
  std::vector<char> chunk(pipe_capacity);
  auto worker = workers_.begin();
  for (std::size_t i = 1; i < watched.size(); ++i, ++worker) {
    const ssize_t count =
        watched[i].revents != 0 ? read(watched[i].fd, chunk.data(), chunk.size()) : -1;
    if (count == 0) {
      reap(worker);
      return true;
    }
    worker->take({chunk.data(), static_cast<std::size_t>(std::max<ssize_t>(count, 0))});
  }
  return false;
}

bool Pool::wait_for_one() {
  while (!workers_.empty()) {
    if (listen()) {
      return true;
    }
  }
  return false;
}

void Pool::finish() {
  while (wait_for_one()) {
  }
}

void Pool::reap(std::list<Worker>::iterator worker) {
  Worker ended = std::move(*worker);
  workers_.erase(worker);
  int status = 0;
  waitpid(ended.pid, &status, 0);
  interrupted_ = interrupted_ || ended.last;

  if (status != 0 || ended.output.empty()) {
    const ExitStatus exit{WIFSIGNALED(status),
                          WIFSIGNALED(status) ? WTERMSIG(status) : WEXITSTATUS(status)};
    ended.done(std::nullopt, fmt::format("the process that ran it {}", exit));
    return;
  }
  const bool good = ended.output.back() == returned;
  ended.output.pop_back();
  good ? ended.done(std::move(ended.output), {}) : ended.done(std::nullopt, ended.output);
}

// A worker in namespaces dies of SIGTERM and takes its lab along. One without catches it and
// clears up, which may mean running a tear-down command.
void Pool::abandon() {
  constexpr int grace_ms = 10'000;
  for (const Worker& worker : workers_) {
    kill(worker.pid, SIGTERM);
  }
  for (Worker& worker : workers_) {
    worker.pipe = Descriptor();
    const Descriptor exit = exit_descriptor(worker.pid);
    if (pollfd gone{exit.get(), POLLIN, 0}; poll(&gone, 1, grace_ms) <= 0) {
      kill(worker.pid, SIGKILL);
    }
    waitpid(worker.pid, nullptr, 0);
  }
  workers_.clear();
}

}  // namespace pathproof
