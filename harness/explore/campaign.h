// One run of `explore`: waves of batches, with the triage of each wave's symptoms before the next.
// A wave steers by the faults of the waves before it, so no history depends on timing or on --jobs.
#pragma once

#include "harness/explore/triage.h"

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

// `on_progress` is called after each batch.
Totals run_campaign(Labs& labs, Triage& triage, const Budget& budget,
                    const std::function<void(const Totals&)>& on_progress);

}  // namespace pathproof::explore
