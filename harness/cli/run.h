// What `run` and `load` share.
#pragma once

#include "harness/cli/commands.h"
#include "harness/run/job.h"

namespace pathproof {

// Runs them, prints the results, writes the reports, and returns the exit status. `repeat_start`
// gives the words of the command that repeats a scenario as it is written, up to the flags of the
// lab. `whole_suite` says that no scenario of the suite is left out, but for other shards.
int run_scenarios(const std::vector<Scenario>& scenarios, const RunOptions& options,
                  const RunSettings& settings,
                  const std::function<std::string(const Scenario&)>& repeat_start,
                  bool whole_suite = false);

}  // namespace pathproof
