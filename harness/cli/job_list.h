// Which jobs a run has, and in what order.
#pragma once

#include "harness/cli/commands.h"
#include "harness/run/job.h"

namespace pathproof {

// Those of `run`'s shard. Also sets its digest of the selection.
std::vector<Job> jobs_of_shard(const std::vector<Scenario>& scenarios, const RunSettings& settings,
                               const RunOptions& options, Run& run);

// Says which of the scenarios that were asked for have no job.
void note_left_out(const std::vector<Scenario>& scenarios, const RunOptions& options,
                   const RunSettings& settings);

// Puts the long ones first, so that the run does not end with one of them waiting alone.
void order_for_overlap(std::vector<Job>& jobs);

}  // namespace pathproof
