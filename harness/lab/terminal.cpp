#include "harness/lab/terminal.h"

#include <fcntl.h>
#include <unistd.h>

#include <csignal>

namespace pathproof {

bool has_terminal() {
  return tcgetpgrp(STDIN_FILENO) == getpgrp();
}

Descriptor give_terminal_to(Command& command) {
  Descriptor terminal(checked(open("/dev/tty", O_RDWR | O_CLOEXEC), "cannot open the terminal"));
  command.input = command.output = terminal.get();
  command.foreground = true;
  return terminal;
}

TerminalLoan::TerminalLoan(bool lent) : lent_(lent && tcgetattr(STDIN_FILENO, &settings_) == 0) {}

// If the user has put the run in the background, the terminal is with their shell and stays there.
void TerminalLoan::take_back() const {
  const int holder = tcgetpgrp(STDIN_FILENO);
  if (!lent_ || holder == getpgrp() || holder == getsid(0)) {
    return;
  }

  sigset_t stop;
  sigset_t before;
  sigemptyset(&stop);
  sigaddset(&stop, SIGTTOU);
  sigprocmask(SIG_BLOCK, &stop, &before);
  tcsetpgrp(STDIN_FILENO, getpgrp());
  tcsetattr(STDIN_FILENO, TCSADRAIN, &settings_);
  sigprocmask(SIG_SETMASK, &before, nullptr);
}

}  // namespace pathproof
