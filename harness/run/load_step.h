// The <load> step. For its length the harness itself plays the feeder, the sink and the observer,
// on sessions that are not recorded: a full table would not fit a trace.
#pragma once

#include "harness/run/lab_driver.h"
#include "harness/run/markers.h"

namespace pathproof {

struct LoadOutcome {
  std::vector<Mismatch> mismatches;
  std::string checked;  // What was checked, in words.
  LoadReport report;
};

// The parts of a running scenario that a load works with.
struct LoadContext {
  Lab& lab;
  const WireMonitor& monitor;
  Waiter& waiter;
  LabDriver& driver;
  Markers& markers;
};

// With `hand_back`, the table is withdrawn afterwards and the simulated routers resume.
LoadOutcome run_load(const Load& load, const LoadContext& context, bool hand_back);

}  // namespace pathproof
