// From a scenario's topology to the network that is really built: with observers, and with each
// router fitted to whoever plays it.
#pragma once

#include "harness/scenario/scenario.h"
#include "harness/scenario/testbed.h"
#include "harness/targets/target.h"

namespace pathproof {

// Every target gets an observer, as does a simulated router whose verdicts are checked. The
// observers and their links come after the scenario's own.
Testbed make_testbed(const Scenario& scenario, const Topology& topology,
                     const std::vector<const Target*>& occupants);

// The end that connects, and that is tapped: a simulated one, where there is one.
SessionId active_end(const Testbed& testbed, std::uint32_t link);

}  // namespace pathproof
