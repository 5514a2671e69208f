#include "harness/lab/target_processes.h"

#include <poll.h>

#include <csignal>
#include <fstream>

#include "harness/files/shell_word.h"
#include "harness/lab/isolation.h"
#include "harness/lab/process_tree.h"
#include "harness/lab/terminal.h"

namespace pathproof {

ProgramKind kind_of_program(const std::string& path) {
  constexpr std::size_t max_searched = 65536;
  std::string head(max_searched, '\0');
  std::ifstream(path).read(head.data(), max_searched);
  if (!head.starts_with("#!")) {
    return ProgramKind::binary;
  }
  return head.find(wrapper_variable) == std::string::npos ? ProgramKind::script
                                                          : ProgramKind::launcher;
}

void TargetProcesses::start(Command command, bool wrapped) {
  Descriptor terminal;
  command.output = log_.fd();
  if (wrapped && debugging_.wrapper) {
    wrap(command);
  }
  if (wrapped && debugging_.debugger_has_terminal()) {
    terminal = give_terminal_to(command);
  }

  processes_.push_back(std::make_unique<Process>(loop_, command));
  main_ = wrapped ? processes_.back()->pid() : main_;
}

void TargetProcesses::wrap(Command& command) const {
  const std::vector<std::string>& words = debugging_.wrapper->words;
  if (kind_of_program(command.arguments.at(0)) == ProgramKind::launcher) {
    command.environment.push_back(fmt::format("{}={}", wrapper_variable, shell_words(words)));
  } else {
    command.arguments.insert(command.arguments.begin(), words.begin(), words.end());
  }
}

void TargetProcesses::stop() {
  death_ = death();
  const auto deadline = Clock::now() + debugging_.grace;
  for (; !processes_.empty(); processes_.pop_back()) {
    processes_.back()->ask_to_end();
    await_end_of(*processes_.back(), deadline);
  }
  main_ = 0;
}

void TargetProcesses::await_end() {
  death_ = death();
  const auto deadline = Clock::now() + debugging_.grace;
  for (; !processes_.empty(); processes_.pop_back()) {
    await_end_of(*processes_.back(), deadline);
  }
  main_ = 0;
}

// No event tells of the end of a whole group, and the log must be read as it comes, or a long
// report would block its writer.
void TargetProcesses::await_end_of(Process& process, Clock::time_point deadline) {
  constexpr int longest_look_ms = 32;
  int look_ms = 1;
  while (!process.gone() && Clock::now() < deadline && !termination_pending()) {
    const std::size_t before = log_.total();
    poll(nullptr, 0, look_ms);
    std::ignore = log_.text();
    look_ms = log_.total() > before ? 1 : std::min(2 * look_ms, longest_look_ms);
  }
}

std::optional<ExitStatus> TargetProcesses::death() const {
  for (const auto& process : processes_) {
    if (process->status()) {
      return process->status();
    }
  }
  return death_;
}

std::vector<int> TargetProcesses::groups() const {
  std::vector<int> groups;
  groups.reserve(processes_.size());
  for (const auto& process : processes_) {
    groups.push_back(process->pid());
  }
  return groups;
}

bool TargetProcesses::held() const {
  if (main_ != 0 && debugging_.debugger_has_terminal() && !death()) {
    const std::vector<ThreadState> threads = threads_below(main_);
    if (!threads.empty() && threads[0].state == 'T') {
      kill(main_, SIGCONT);  // After Ctrl-Z there is no shell that could bring the debugger back.
    }
    if (std::ranges::all_of(threads, [&](const auto& each) { return each.process == main_; })) {
      return true;
    }
  }
  return std::ranges::any_of(groups(), [](int process) {
    return std::ranges::count(threads_below(process), stopped_by_tracer, &ThreadState::state) > 0;
  });
}

std::optional<int> TargetProcesses::main_process() const {
  if (main_ == 0 || death()) {
    return std::nullopt;
  }
  for (const ThreadState& thread : threads_below(main_)) {
    if (thread.process != main_ && debugging_.in_debugger()) {
      return thread.process;
    }
  }
  return main_;
}

}  // namespace pathproof
