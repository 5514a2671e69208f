// Lending the user's terminal to a shell or a debugger inside a lab.
#pragma once

#include <termios.h>

#include "speakers/net/process.h"

namespace pathproof {

// Standard input is a terminal, and this process is in its foreground.
bool has_terminal();

// The command gets the terminal for input and output, and so gets Ctrl-C. The descriptor must be
// open until the command has started.
[[nodiscard]] Descriptor give_terminal_to(Command& command);

// For the run's own process. A lab cannot hand the terminal back, since the run's process group has
// no number in the lab's PID namespace.
class TerminalLoan {
 public:
  explicit TerminalLoan(bool lent);  // If not, it does nothing.
  TerminalLoan(const TerminalLoan&) = delete;
  TerminalLoan& operator=(const TerminalLoan&) = delete;
  ~TerminalLoan() { take_back(); }

  // With the settings that it had at first.
  void take_back() const;

 private:
  termios settings_{};
  bool lent_;
};

}  // namespace pathproof
