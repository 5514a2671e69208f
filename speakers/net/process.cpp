#include "speakers/net/process.h"

#include <fcntl.h>
#include <sched.h>
#include <sys/mount.h>
#include <sys/prctl.h>
#include <sys/syscall.h>
#include <sys/wait.h>

#include <csignal>
#include <cstring>
#include <filesystem>

// In Boost 1.81, Process uses Optional without including it.
#include <boost/optional.hpp>
#include <boost/process/v2/process.hpp>

#include "speakers/net/asio_context.h"

namespace pathproof {
namespace {

namespace bp = boost::process::v2;
using boost::system::error_code;

// A place that does not exist has nothing to hide.
bool make_mounts(const std::vector<Mount>& mounts) {
  return mounts.empty() ||
         (unshare(CLONE_NEWNS) == 0 &&
          mount(nullptr, "/", nullptr, MS_REC | MS_PRIVATE, nullptr) == 0 &&
          std::ranges::all_of(mounts, [](const Mount& each) {
            return access(each.at.c_str(), F_OK) != 0 ||
                   (each.file.empty() ? mount("tmpfs", each.at.c_str(), "tmpfs", 0, nullptr)
                                      : mount(each.file.c_str(), each.at.c_str(), nullptr, MS_BIND,
                                              nullptr)) == 0;
          }));
}

// Prepares the child between fork and exec.
struct ChildSetup {
  const Command& command;
  const char* const* environment;

  error_code on_setup(bp::posix::default_launcher& launcher, const auto& /*program*/,
                      const char* const*& /*arguments*/) const {
    launcher.env = environment;
    if (command.kept >= 0) {
      launcher.fd_whitelist.push_back(command.kept);
    }
    return {};
  }

  error_code on_exec_setup(bp::posix::default_launcher& /*launcher*/, const auto& /*program*/,
                           const char* const*& /*arguments*/) const {
    sigset_t blocked;
    sigfillset(&blocked);  // Or SIGTTOU would stop a child that asks for the terminal.
    sigprocmask(SIG_SETMASK, &blocked, nullptr);

    prctl(PR_SET_PTRACER, getppid());  // Under Yama, a debugger that our parent starts may attach.

    const int null = open("/dev/null", O_RDWR | O_CLOEXEC);
    const int output = command.output >= 0 ? command.output : null;
    const bool ready =
        setpgid(0, 0) == 0 && prctl(PR_SET_PDEATHSIG, SIGKILL) == 0 &&
        (!command.foreground || tcsetpgrp(command.input, getpid()) == 0) &&
        (command.kept < 0 || fcntl(command.kept, F_SETFD, 0) == 0) &&
        dup2(command.input >= 0 ? command.input : null, STDIN_FILENO) >= 0 &&
        dup2(output, STDOUT_FILENO) >= 0 && dup2(output, STDERR_FILENO) >= 0 &&
        (command.directory.empty() || chdir(command.directory.c_str()) == 0) &&
        make_mounts(command.mounts) &&
        (command.netns.empty() ||
         setns(open(command.netns.c_str(), O_RDONLY | O_CLOEXEC), CLONE_NEWNET) == 0);
    const error_code error(ready ? 0 : errno, boost::system::system_category());

    sigemptyset(&blocked);
    sigprocmask(SIG_SETMASK, &blocked, nullptr);
    return error;
  }

  // Boost would call exit(), which flushes the parent's buffers a second time.
  void on_exec_error(bp::posix::default_launcher& /*launcher*/, const auto& /*program*/,
                     const char* const*& /*arguments*/, const error_code& /*error*/) const {
    _exit(EXIT_FAILURE);
  }
};

std::vector<const char*> environment_of(const Command& command) {
  std::vector<const char*> all;
  all.reserve(command.environment.size());
  for (const std::string& setting : command.environment) {
    all.push_back(setting.c_str());
  }
  for (char** inherited = environ; *inherited != nullptr; ++inherited) {
    const std::string_view name(*inherited, std::strcspn(*inherited, "=") + 1);
    if (std::ranges::none_of(command.environment,
                             [&](const std::string& own) { return own.starts_with(name); })) {
      all.push_back(*inherited);
    }
  }
  all.push_back(nullptr);
  return all;
}

bool executable(const std::string& path) {
  std::error_code ignored;
  return access(path.c_str(), X_OK) == 0 && std::filesystem::is_regular_file(path, ignored);
}

}  // namespace

std::string to_string(ExitStatus status) {
  return status.signalled
             ? fmt::format("was killed by signal {} ({})", status.number, strsignal(status.number))
             : fmt::format("exited with status {}", status.number);
}

Process::Process(EventLoop& loop, const Command& command) {
  const std::string& program = command.arguments.at(0);
  const std::vector<std::string> rest(command.arguments.begin() + 1, command.arguments.end());
  const std::vector<const char*> environment = environment_of(command);

  error_code error;
  bp::process started = bp::posix::default_launcher()(
      boost::asio::any_io_executor(loop.state().context.get_executor()), error, program, rest,
      ChildSetup{command, environment.data()});
  if (error) {
    throw std::system_error(error.value(), std::generic_category(), "cannot run " + program);
  }
  pid_ = started.id();
  started.detach();

  // The child is left unreaped, so that its id cannot be reused before its group is killed.
  exit_ = std::make_unique<Watch>(loop, exit_descriptor(pid_));
  exit_->when_readable([this] {
    siginfo_t info{};
    waitid(P_PID, static_cast<id_t>(pid_), &info, WEXITED | WNOWAIT);
    status_ = ExitStatus{info.si_code != CLD_EXITED, info.si_status};
  });
}

Process::~Process() {
  if (!gone_) {
    kill(-pid_, SIGKILL);
    if (waitpid(pid_, nullptr, WNOHANG) == 0) {
      kill(pid_, SIGKILL);  // It may have left its group.
      waitpid(pid_, nullptr, 0);
    }
  }
}

void Process::ask_to_end() const {
  if (!gone_) {
    kill(-pid_, SIGTERM);
    kill(-pid_, SIGCONT);
  }
}

bool Process::gone() {
  if (!gone_) {
    while (waitpid(-pid_, nullptr, WNOHANG) > 0) {
    }
    gone_ = kill(-pid_, 0) != 0 && waitpid(pid_, nullptr, WNOHANG) != 0;
  }
  return gone_;
}

Descriptor exit_descriptor(int pid) {
  return Descriptor(checked(static_cast<int>(syscall(SYS_pidfd_open, pid, 0)), "pidfd_open"));
}

std::optional<std::string> find_program(const std::string& name) {
  if (name.find('/') != std::string::npos) {
    return executable(name) ? std::optional(std::filesystem::absolute(name)) : std::nullopt;
  }

  const char* inherited = std::getenv("PATH");
  const std::string path =
      fmt::format("{}:/usr/sbin:/sbin:", inherited != nullptr ? inherited : "");
  for (std::size_t start = 0; start < path.size(); start = path.find(':', start) + 1) {
    const std::string folder = path.substr(start, path.find(':', start) - start);
    const std::string candidate = fmt::format("{}/{}", folder, name);
    if (!folder.empty() && executable(candidate)) {
      return std::filesystem::absolute(candidate);
    }
  }
  return std::nullopt;
}

}  // namespace pathproof
