// The processes of one target: started under the run's wrapper, and given time to end.
#pragma once

#include "harness/lab/debugging.h"
#include "speakers/net/output_pipe.h"

namespace pathproof {

class TargetProcesses {
 public:
  // What they print goes to `log`.
  TargetProcesses(EventLoop& loop, OutputPipe& log, Debugging debugging)
      : loop_(loop), log_(log), debugging_(std::move(debugging)) {}

  // With `wrapped`, under the wrapper if there is one. Throws std::runtime_error.
  void start(Command command, bool wrapped);
  // Sends each SIGTERM, the newest first, and SIGKILL to those that outlast the grace. The event
  // loop does not run meanwhile, so what they send as they go is no part of the scenario.
  void stop();
  // Gives them the grace to end by themselves.
  void await_end();

  // How one of them ended, if one has.
  [[nodiscard]] std::optional<ExitStatus> death() const;
  [[nodiscard]] std::vector<int> groups() const;
  // A debugger has stopped one of them, or has not yet run its program.
  [[nodiscard]] bool held() const;
  // The process of the wrapped command, or the program that a debugger runs for it.
  [[nodiscard]] std::optional<int> main_process() const;

 private:
  void wrap(Command& command) const;
  void await_end_of(Process& process, Clock::time_point deadline);

  EventLoop& loop_;
  OutputPipe& log_;
  Debugging debugging_;
  std::vector<std::unique_ptr<Process>> processes_;
  int main_ = 0;
  std::optional<ExitStatus> death_;  // Of one that had ended before it was asked to.
};

// A script that names this variable is given the wrapper in it, and is not itself wrapped.
constexpr std::string_view wrapper_variable = "PATHPROOF_WRAP";

enum class ProgramKind : std::uint8_t { binary, script, launcher };
ProgramKind kind_of_program(const std::string& path);

}  // namespace pathproof
