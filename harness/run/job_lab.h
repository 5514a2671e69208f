// The lab and the judge that a job is played with.
#pragma once

#include "harness/judge/judge.h"
#include "harness/lab/lab.h"
#include "harness/run/job.h"

namespace pathproof {

// `evidence` is empty if none is to be kept.
LabPlan lab_plan_for(const Job& job, const RunSettings& settings, const fs::path& evidence);
Judge judge_for(Lab& lab, const RunSettings& settings);

}  // namespace pathproof
