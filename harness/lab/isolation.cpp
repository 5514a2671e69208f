#include "harness/lab/isolation.h"

#include <fcntl.h>
#include <net/if.h>
#include <poll.h>
#include <pwd.h>
#include <sched.h>
#include <sys/ioctl.h>
#include <sys/mount.h>
#include <sys/prctl.h>
#include <sys/socket.h>
#include <sys/wait.h>

#include <csignal>
#include <cstring>
#include <fstream>

#include "harness/files/output.h"
#include "speakers/net/output_pipe.h"

namespace pathproof {
namespace {

constexpr int lab_namespaces = CLONE_NEWNET | CLONE_NEWNS | CLONE_NEWPID;
constexpr unsigned daemon_id = 1;  // Of the target's account, inside the lab.

// What `isolate` has done to this process.
struct Surroundings {
  Isolation::Need got = Isolation::Need::none;
  bool own_user_namespace = false;
  std::string outer_pid;  // Ours, as it is seen from outside.
};

Surroundings& surroundings() {
  static Surroundings only;
  return only;
}

bool write_proc(const char* path, const std::string& text) {
  const Descriptor file(open(path, O_WRONLY | O_CLOEXEC));
  return write(file.get(), text.data(), text.size()) == std::ssize(text);
}

// The first of the ids that /etc/subuid or /etc/subgid lends this user.
std::string spare_id(const char* file) {
  const passwd* account = getpwuid(getuid());
  std::ifstream lines(file);
  for (std::string owner, first, count; std::getline(lines, owner, ':') &&
                                        std::getline(lines, first, ':') &&
                                        std::getline(lines, count);) {
    if (owner == std::to_string(getuid()) || (account != nullptr && owner == account->pw_name)) {
      return first;
    }
  }
  return {};
}

// Only a privileged helper, run from outside the new namespace, can map a second id.
void become_root_with_second_user() {
  const auto uid_helper = find_program("newuidmap");
  const auto gid_helper = find_program("newgidmap");
  const std::string uid = spare_id("/etc/subuid");
  const std::string gid = spare_id("/etc/subgid");
  if (!uid_helper || !gid_helper || uid.empty() || gid.empty()) {
    throw std::runtime_error(
        "this target switches to an account of its own; run as root, or install the package uidmap "
        "and give your user a range in /etc/subuid and /etc/subgid");
  }

  const std::string pid = std::to_string(getpid());
  const auto map = [&](const std::string& helper, unsigned own, const std::string& spare) {
    const Command command{
        {helper, pid, "0", std::to_string(own), "1", std::to_string(daemon_id), spare, "1"}};
    return run_to_end(command, std::chrono::seconds(10)).success();
  };

  auto [wait_end, go] = make_pipe();
  const int helper = checked(fork(), "fork");
  if (helper == 0) {
    go = Descriptor();
    char nothing = 0;
    std::ignore = read(wait_end.get(), &nothing, 1);
    _exit(map(*uid_helper, getuid(), uid) && map(*gid_helper, getgid(), gid) ? 0 : 1);
  }

  const bool unshared = unshare(CLONE_NEWUSER) == 0;
  go = Descriptor();
  int status = 0;
  if (waitpid(helper, &status, 0) < 0 || !unshared || status != 0) {
    throw std::runtime_error("newuidmap could not set up a user namespace");
  }
}

bool become_root() {
  const unsigned uid = geteuid();
  const unsigned gid = getegid();
  return unshare(CLONE_NEWUSER) == 0 && write_proc("/proc/self/setgroups", "deny") &&
         write_proc("/proc/self/uid_map", fmt::format("0 {} 1", uid)) &&
         write_proc("/proc/self/gid_map", fmt::format("0 {} 1", gid));
}

bool unshare_lab(const Isolation& isolation) {
  const int namespaces = isolation.need == Isolation::Need::network ? CLONE_NEWNET : lab_namespaces;
  if (unshare(namespaces) == 0) {
    return true;
  }
  if (isolation.user) {
    become_root_with_second_user();
  } else if (!become_root()) {
    return false;
  }
  surroundings().own_user_namespace = true;
  return unshare(namespaces) == 0;
}

[[noreturn]] void stay_behind(int child) {
  int status = 0;
  while (waitpid(child, &status, 0) < 0 && errno == EINTR) {
  }
  constexpr int signal_base = 128;
  _exit(WIFSIGNALED(status) ? signal_base + WTERMSIG(status) : WEXITSTATUS(status));
}

// The pipe's other end is held by the parent alone, so it shows whether the signal came too late.
void fork_init() {
  auto [parent_gone, held] = make_pipe();
  prctl(PR_SET_PDEATHSIG, SIGKILL);
  if (const int child = checked(fork(), "fork"); child != 0) {
    sigset_t terminate;
    sigemptyset(&terminate);
    sigaddset(&terminate, SIGTERM);
    sigprocmask(SIG_UNBLOCK, &terminate, nullptr);
    stay_behind(child);
  }

  held = Descriptor();
  prctl(PR_SET_PDEATHSIG, SIGKILL);
  if (pollfd gone{parent_gone.get(), POLLIN, 0}; poll(&gone, 1, 0) != 0) {
    _exit(EXIT_FAILURE);
  }
}

void bring_loopback_up() {
  const Descriptor socket = socket_in({}, AF_INET, SOCK_DGRAM);
  ifreq request{.ifr_ifrn = {"lo"}};
  request.ifr_flags = IFF_UP | IFF_LOOPBACK | IFF_RUNNING;
  checked(ioctl(socket.get(), SIOCSIFFLAGS, &request), "cannot bring up the lab's loopback");
}

void overlay(const std::string& file, const std::string& first_lines) {
  const fs::path copy = fs::path(lab_folder) / ("." + fs::path(file).filename().string());
  write_file(copy, first_lines + read_file(file, mebibyte));
  checked(mount(copy.c_str(), file.c_str(), nullptr, MS_BIND, nullptr), "cannot mount " + file);
}

void add_account(const SystemUser& user) {
  std::string accounts;
  std::string groups;
  for (const std::string& name : split_list(user.name)) {
    accounts += fmt::format("{0}:x:{1}:{1}::{2}:/bin/false\n", name, daemon_id, user.home);
    groups += fmt::format("{}:x:{}:\n", name, daemon_id);
  }
  overlay("/etc/passwd", accounts);
  overlay("/etc/group", groups);
  if (user.home.starts_with("/run/")) {
    fs::create_directories(user.home);
  }
}

std::string refusal() {
  const std::string cause = apparmor_restricts_namespaces()
                                ? "kernel.apparmor_restrict_unprivileged_userns is 1"
                                : std::strerror(errno);
  return fmt::format(
      "Mininet needs namespaces, which are refused here ({}); see 'pathproof doctor'", cause);
}

// In a child that is thrown away, since a refusal can come half way: under AppArmor's restriction
// the process is then in a user namespace where it has no id.
bool granted(Isolation::Need need) {
  const int child = checked(fork(), "fork");
  if (child == 0) {
    try {
      isolate({need, {}});
      _exit(surroundings().got == need ? EXIT_SUCCESS : EXIT_FAILURE);
    } catch (const std::exception&) {
      _exit(EXIT_FAILURE);
    }
  }
  int status = 0;
  return waitpid(child, &status, 0) == child && status == 0;
}

Isolation::Need most_that_is_granted() {
  for (const Isolation::Need need : {Isolation::Need::processes, Isolation::Need::network}) {
    if (granted(need)) {
      return need;
    }
  }
  return Isolation::Need::none;
}

}  // namespace

Isolation isolation_for(LabKind lab, std::optional<SystemUser> user) {
  if (lab == LabKind::loopback) {
    static const Isolation::Need most = most_that_is_granted();
    return {most, {}};
  }
  return lab == LabKind::mininet ? Isolation{Isolation::Need::required, std::move(user)}
                                 : Isolation();
}

bool apparmor_restricts_namespaces() {
  int setting = 0;
  std::ifstream("/proc/sys/kernel/apparmor_restrict_unprivileged_userns") >> setting;
  return setting != 0;
}

bool has_own_mounts() {
  return surroundings().got >= Isolation::Need::processes;
}

bool has_own_network() {
  return surroundings().got != Isolation::Need::none;
}

void isolate(const Isolation& isolation) {
  Surroundings& here = surroundings();
  const bool required = isolation.need == Isolation::Need::required;
  const int parent = getppid();
  if (isolation.need != Isolation::Need::none && unshare_lab(isolation)) {
    here.got = isolation.need;
  } else if (required) {
    throw std::runtime_error(refusal());
  }

  // With no PID namespace the job must end its own children, so it gets a signal that it can catch.
  const bool own_processes = here.got >= Isolation::Need::processes;
  prctl(PR_SET_PDEATHSIG, own_processes ? SIGKILL : SIGTERM);
  if (getppid() != parent) {
    _exit(EXIT_FAILURE);
  }
  if (own_processes) {
    fork_init();
  } else {
    prctl(PR_SET_CHILD_SUBREAPER, 1);
  }

  std::error_code no_proc;
  here.outer_pid = fs::read_symlink("/proc/self", no_proc);
  if (here.got != Isolation::Need::none) {
    bring_loopback_up();
  }
  if (own_processes) {
    checked(mount(nullptr, "/", nullptr, MS_REC | MS_PRIVATE, nullptr), "cannot mount in the lab");
    checked(mount("proc", "/proc", "proc", MS_NOSUID | MS_NODEV | MS_NOEXEC, nullptr),
            "cannot mount the lab's /proc");
  }
  if (required) {
    checked(mount("tmpfs", "/run", "tmpfs", 0, "mode=755"), "cannot mount the lab's /run");
    fs::create_directory(lab_folder);
  }
  if (isolation.user) {
    add_account(*isolation.user);
  }
}

// The kernel would end them too, but would throw their CPU time away.
void leave_isolation() {
  if (surroundings().got >= Isolation::Need::processes && getpid() == 1) {
    kill(-1, SIGKILL);  // From PID 1 of the lab's namespace, this reaches the lab alone.
    while (wait(nullptr) > 0) {
    }
  }
}

bool termination_pending() {
  sigset_t pending;
  return sigpending(&pending) == 0 && sigismember(&pending, SIGTERM) == 1;
}

std::string command_to_enter(const std::string& netns) {
  const Surroundings& here = surroundings();
  if (here.got == Isolation::Need::none) {
    return {};
  }
  return fmt::format(
      "nsenter -t {}{}{} {}", here.outer_pid,
      here.own_user_namespace ? " -U --preserve-credentials" : "",
      here.got == Isolation::Need::network ? "" : " -m -p",
      netns.empty() ? "-n" : fmt::format("--net=/proc/{}/root{}", here.outer_pid, netns));
}

}  // namespace pathproof
