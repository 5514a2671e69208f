// Whether a target, going by its manifest, can take a router's place.
#pragma once

#include "harness/scenario/scenario.h"
#include "harness/targets/manifest.h"

namespace pathproof {

// What the scenario needs there and the manifest does not claim, each as a result names it.
std::vector<std::string> lacking(const Manifest& manifest, const Scenario& scenario,
                                 std::size_t router, const Catalogue& catalogue);

}  // namespace pathproof
