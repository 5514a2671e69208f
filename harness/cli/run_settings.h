// From the options of `run` to the settings of its jobs, and back to flags.
#pragma once

#include "harness/cli/commands.h"
#include "harness/run/job.h"

namespace pathproof {

// These throw InputError.
RunSettings settings_for(const RunOptions& options, const Catalogue& catalogue);
// A run that says what it is, and has no result yet.
Run blank_run(const RunOptions& options, const RunSettings& settings);

// The flags that give a scenario the same lab again, each after a space.
std::string lab_flags(const RunOptions& options);

}  // namespace pathproof
