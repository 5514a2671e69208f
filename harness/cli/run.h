// What `run` and `load` share.
#pragma once

#include "harness/cli/commands.h"
#include "harness/run/job.h"

namespace pathproof {

// Runs them, prints the results, writes the reports, and returns the exit status. `repeat_start`
// gives the words of the command that repeats a scenario as it is written, up to the flags of the
// lab.
int run_scenarios(const std::vector<Scenario>& scenarios, const RunOptions& options,
                  const RunSettings& settings,
                  const std::function<std::string(const Scenario&)>& repeat_start);

}  // namespace pathproof
