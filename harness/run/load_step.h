// The <load> step. For its length the harness itself plays the feeder, the sink and the observer,
// on sessions that are not recorded: a full table would not fit a trace.
#pragma once

#include "harness/run/barrier.h"

namespace pathproof {

struct LoadOutcome {
  std::vector<Mismatch> mismatches;
  std::string checked;  // What was checked, in words.
  LoadReport report;
};

// With `hand_back`, the table is withdrawn afterwards and the simulated routers resume.
LoadOutcome run_load(const Load& load, Stage& stage, Barrier& barrier, bool hand_back);

}  // namespace pathproof
