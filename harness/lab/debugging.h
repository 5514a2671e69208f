// What --wrap, --pause and --verbose ask of a lab.
#pragma once

#include "speakers/net/event_loop.h"
#include "speakers/wire/text.h"

namespace pathproof {

enum class PauseAt : std::uint8_t { failure, always };
constexpr auto keywords(PauseAt /*tag*/) {
  return words("failure", "always");
}

// A command that the target's own command is appended to.
struct Wrapper {
  enum class Kind : std::uint8_t {
    tool,          // It needs nobody: valgrind, strace, gdb -batch.
    debugger,      // It takes the terminal.
    debug_server,  // It waits for a debugger to connect.
  };

  std::vector<std::string> words;
  Kind kind = Kind::tool;
};

// Throws std::invalid_argument if the quotes do not pair, or there is no such program.
Wrapper wrapper_from(std::string_view command);

struct Debugging {
  std::optional<Wrapper> wrapper;
  std::optional<PauseAt> pause;
  bool verbose = false;
  bool terminal = false;  // The run is in the foreground of one.
  Duration grace{};       // From SIGTERM to SIGKILL.

  [[nodiscard]] bool in_debugger() const { return wrapper && wrapper->kind != Wrapper::Kind::tool; }
  [[nodiscard]] bool debugger_has_terminal() const {
    return wrapper && wrapper->kind == Wrapper::Kind::debugger;
  }
  // The target may stand still for any length of time, through no fault of its own.
  [[nodiscard]] bool may_stop_target() const { return wrapper || pause; }
  [[nodiscard]] bool lends_terminal() const {
    return terminal && (pause || debugger_has_terminal());
  }
  [[nodiscard]] bool one_at_a_time() const { return verbose || pause || in_debugger(); }
};

}  // namespace pathproof
