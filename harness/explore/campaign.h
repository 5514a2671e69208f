// One run of `explore`: draws batches, plays them, and hands their symptoms to the triage.
#pragma once

#include "harness/explore/triage.h"
#include "harness/explore/worker_labs.h"

namespace pathproof::explore {

// It ends with whichever is used up first.
struct Budget {
  std::optional<std::uint64_t> events;
  std::optional<Clock::time_point> deadline;
  std::size_t shard = 1;
  std::size_t shards = 1;
};

struct Totals {
  std::uint64_t events = 0;
  std::size_t batches = 0;
  std::uint64_t explained = 0;  // Symptoms of faults that were known by then.
  Coverage coverage;
  std::vector<std::string> errors;  // The harness's own.
};

// A batch steers around the faults that are known when it is drawn. With a number of events, that
// must not depend on timing or on --jobs, so playing and shrinking take turns. Otherwise they go on
// side by side. `on_progress` is called after each batch.
Totals run_campaign(WorkerLabs& labs, Triage& triage, const Budget& budget,
                    const std::function<void(const Totals&)>& on_progress);

}  // namespace pathproof::explore
