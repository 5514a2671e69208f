#include "harness/cli/debug_options.h"

#include "harness/files/fields.h"
#include "harness/lab/target_processes.h"
#include "harness/lab/terminal.h"

namespace pathproof {
namespace {

void check_wrappable(const Target& target) {
  if (target.manifest.external) {
    throw InputError("error: --wrap needs a target that Pathproof starts");
  }
  if (target.program.empty() || kind_of_program(target.program) != ProgramKind::script) {
    return;
  }
  if (target.packaged) {
    throw InputError(
        fmt::format("error: {} is too old for --wrap; run install-targets again", target.program));
  }
  fmt::print(stderr,
             "warning: {} is a script, so --wrap gets the script and not the daemon; it can pass "
             "${} on (see debugging.md)\n",
             target.program, wrapper_variable);
}

void lengthen_waits(const RunOptions& options, RunSettings& settings) {
  constexpr int timeout_factor = 6;
  constexpr int lag_factor = 4;
  if (options.timeout == RunOptions().timeout) {
    settings.timeout *= timeout_factor;
  }
  if (!options.lag_ms && !settings.debugging.in_debugger()) {
    settings.target.manifest.lag *= lag_factor;
  }
}

}  // namespace

void apply_debug_options(const RunOptions& options, RunSettings& settings) {
  Debugging& debugging = settings.debugging;
  debugging.verbose = options.verbose;
  debugging.terminal = has_terminal();
  if (!options.pause.empty()) {
    debugging.pause = keyword_from<PauseAt>(options.pause);
  }
  if (options.wrap.empty()) {
    return;
  }

  debugging.wrapper = wrapper_from(options.wrap);
  if (debugging.debugger_has_terminal() && !debugging.terminal) {
    throw InputError("error: this debugger needs a terminal; without one, give it --batch");
  }
  check_wrappable(settings.target);
  lengthen_waits(options, settings);
}

}  // namespace pathproof
