// Child processes.
#pragma once

#include "speakers/net/event_loop.h"

namespace pathproof {

// Seen by one child alone.
struct Mount {
  std::string at;
  std::string file;  // To appear there. If empty, an empty folder appears.
};

struct Command {
  std::vector<std::string> arguments;    // The first is the program's path. No shell reads them.
  std::vector<std::string> environment;  // NAME=value, over the caller's own.
  std::string directory;
  std::string netns;
  std::vector<Mount> mounts;
  int input = -1;           // Becomes the child's standard input; else /dev/null.
  int output = -1;          // Becomes its standard output and error; else /dev/null.
  int kept = -1;            // Stays open in the child, under the same number.
  bool foreground = false;  // `input` is our terminal, and the child's group takes it over.
};

struct ExitStatus {
  bool signalled = false;
  int number = 0;  // The signal or the exit status.

  [[nodiscard]] bool success() const { return !signalled && number == 0; }
};

std::string to_string(ExitStatus status);

// Runs in a process group of its own, which is killed when this object goes. The child is also
// killed if its parent dies.
class Process {
 public:
  // Throws std::system_error if the program cannot be started.
  Process(EventLoop& loop, const Command& command);
  Process(const Process&) = delete;
  Process& operator=(const Process&) = delete;
  ~Process();

  [[nodiscard]] int pid() const { return pid_; }
  // Nothing while it runs. Its exit is an event of the loop.
  [[nodiscard]] std::optional<ExitStatus> status() const { return status_; }

  // Sends its group SIGTERM, and wakes what is stopped.
  void ask_to_end() const;
  // No process of its group is left. Only the exit of the first is an event of the loop.
  [[nodiscard]] bool gone();

 private:
  int pid_ = 0;
  bool gone_ = false;
  std::unique_ptr<Watch> exit_;
  std::optional<ExitStatus> status_;
};

// Becomes readable when the process exits.
Descriptor exit_descriptor(int pid);

// The path of an executable file, by a search of PATH and the sbin folders if it has no slash.
std::optional<std::string> find_program(const std::string& name);

}  // namespace pathproof
