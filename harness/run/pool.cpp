#include "harness/run/pool.h"

#include <poll.h>
#include <sys/signalfd.h>
#include <sys/wait.h>

#include <future>

#include "speakers/net/output_pipe.h"

namespace pathproof {
namespace {

// The last octet of a worker's output says how to read the rest.
constexpr char returned = '+';
constexpr char threw = '-';

[[noreturn]] void be_worker(const Isolation& isolation, const Pool::Work& work, int pipe) {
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

  for (std::string_view rest = output; !rest.empty();) {
    const ssize_t count = write(pipe, rest.data(), rest.size());
    if (count <= 0) {
      _exit(EXIT_FAILURE);
    }
    rest.remove_prefix(static_cast<std::size_t>(count));
  }
  _exit(EXIT_SUCCESS);
}

}  // namespace

Pool::Pool(std::size_t size) : size_(size) {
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
  while (workers_.size() >= size_ && wait_for_one()) {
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

bool Pool::wait_for_one() {
  constexpr std::size_t pipe_capacity = 65536;
  std::vector<char> chunk(pipe_capacity);
  while (!workers_.empty()) {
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

    auto worker = workers_.begin();
    for (std::size_t i = 1; i < watched.size(); ++i, ++worker) {
      const ssize_t count =
          watched[i].revents != 0 ? read(watched[i].fd, chunk.data(), chunk.size()) : -1;
      if (count == 0) {
        reap(worker);
        return true;
      }
      worker->output.append(chunk.data(), static_cast<std::size_t>(std::max<ssize_t>(count, 0)));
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
