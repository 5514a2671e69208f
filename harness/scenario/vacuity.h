// Checks that would hold whatever the target did, such as the absence of a mistyped prefix.
#pragma once

#include "harness/scenario/scenario.h"

namespace pathproof {

// Each with the reason. The keys point into the scenario.
std::map<const Check*, std::string> checks_that_cannot_fail(const Scenario& scenario);

}  // namespace pathproof
