// The parts of a transcript that come from the scenario and not from the wire.
#pragma once

#include "harness/result/result.h"
#include "harness/scenario/scenario.h"
#include "harness/scenario/testbed.h"

namespace pathproof {

// Sets the routers and links, the stages, and the actions.
void add_storyline(const Scenario& scenario, const Testbed& testbed, Transcript& transcript);

}  // namespace pathproof
