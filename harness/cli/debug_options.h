// Turns --wrap, --pause and --verbose into a run's settings.
#pragma once

#include "harness/cli/commands.h"
#include "harness/run/job.h"

namespace pathproof {

// Sets `settings.debugging`, and lengthens the waits that the options leave open to fit a wrapper.
// Throws InputError.
void apply_debug_options(const RunOptions& options, RunSettings& settings);

}  // namespace pathproof
