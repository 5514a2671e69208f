// The traits of a scenario that a person wrote.
#pragma once

#include "harness/history/traits.h"
#include "harness/scenario/scenario.h"

namespace pathproof::explore {

// Only those that could be the cause of its failure. Nothing if it does what no history does.
std::optional<Traits> traits_of(const Scenario& scenario);

}  // namespace pathproof::explore
