// A step that takes back what is not there would do nothing, and the checks after it would test
// something other than what was meant.
#pragma once

#include "harness/scenario/scenario.h"

namespace pathproof {

// `places` has the place of each step.
void check_withdrawals(const Scenario& scenario, const std::vector<Location>& places,
                       Diagnostics& diagnostics);

}  // namespace pathproof
