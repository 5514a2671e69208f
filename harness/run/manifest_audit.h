// Holds a manifest to what the target's OPENs and RTR query show.
#pragma once

#include "harness/judge/wire_state.h"
#include "harness/result/result.h"
#include "harness/targets/manifest.h"

namespace pathproof {

// A claim that the wire belies is a failure, and a feature that is not claimed a warning.
// `cache_version` is the highest RTR version that the target was offered.
std::vector<Finding> audit_manifest(const Manifest& manifest, const RouterConfig& router,
                                    const WireState& wire, std::uint8_t cache_version);

}  // namespace pathproof
