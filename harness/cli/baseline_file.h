// The baseline that an option names, held to the run that it is for.
#pragma once

#include "harness/result/baseline.h"
#include "harness/run/job.h"

namespace pathproof {

// Throws InputError, also if it is for another target.
Baseline baseline_at(const std::string& path, const RunSettings& settings);

// For entries that are about neither these scenarios nor the suite's.
void warn_of_unmatched(const Baseline& baseline, const std::vector<Scenario>& scenarios,
                       const RunSettings& settings);

}  // namespace pathproof
