// Runs jobs in a pool, and gives a result for each whatever happens.
#pragma once

#include "harness/run/job.h"
#include "harness/run/pool.h"

namespace pathproof {

// `done` is called in this process: at once for a job that is unsupported, else when it ends.
// The job's scenario and the settings must live until then.
void submit_job(Pool& pool, const Job& job, const RunSettings& settings,
                std::function<void(Result)> done);

}  // namespace pathproof
