// `run --failed`: what to run again of a stored run.
#pragma once

#include "harness/cli/commands.h"

namespace pathproof {

// The options, narrowed to the results that failed or had an error in the folder `options.failed`.
// The target and the catalogues are that run's, unless given. Throws InputError, also if none
// failed.
RunOptions narrowed_to_failures(RunOptions options);

}  // namespace pathproof
