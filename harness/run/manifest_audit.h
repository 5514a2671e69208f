// Holds a manifest to what the target's OPENs and RTR query show.
#pragma once

#include "harness/judge/wire_state.h"
#include "harness/result/result.h"
#include "harness/scenario/scenario.h"
#include "harness/targets/manifest.h"

namespace pathproof {

// A claim that the wire belies is a failure, and a feature that is not claimed a warning.
// So is a belied claim of BGPsec in a family that the scenario does not use.
std::vector<Finding> audit_manifest(const Manifest& manifest, const RouterConfig& router,
                                    const WireState& wire, const Scenario& scenario);

}  // namespace pathproof
