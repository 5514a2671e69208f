// Runs one scenario from its first step to its result.
#pragma once

#include "harness/run/job.h"

namespace pathproof {

// Writes the evidence too, except story.json. It must run in a process of its own, isolated for
// the lab. A harness failure becomes a result with the outcome `error`.
Result run_job(const Job& job, const RunSettings& settings);

// For a job that is not run: none of its checks is observed. With `missing`, it is unsupported;
// else it is an error, for this reason.
Result result_without_run(const Job& job, const RunSettings& settings,
                          std::vector<std::string> missing, const std::string& error);

}  // namespace pathproof
