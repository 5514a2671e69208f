// Random histories. The same seed and the same plan give the same history on every machine.
#pragma once

#include "harness/generate/draws.h"
#include "harness/history/traits.h"
#include "harness/targets/manifest.h"

namespace pathproof::explore {

struct BatchPlan {
  std::uint64_t seed = 1;
  std::size_t number = 0;
  // A single lane has one change in each round, and may use numbers that leave no room for another.
  std::size_t lanes = 1;
  std::size_t events = 0;
  Traits avoided;
};

// The traits that the manifest gives no way to try.
Traits traits_beyond(const Manifest& manifest);

// It has `plan.events` events after its start, or fewer if so much is avoided that little can
// happen.
History draw_history(const Manifest& manifest, const BatchPlan& plan);

}  // namespace pathproof::explore
