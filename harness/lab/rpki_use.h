// What a router under test does with RPKI data in a scenario.
#pragma once

#include "harness/scenario/scenario.h"
#include "harness/scenario/testbed.h"
#include "harness/targets/manifest.h"

namespace pathproof {

struct RpkiUse {
  bool any = false;  // A router that has nothing to validate is not kept waiting for the cache.
  bool aspa = false;
};

RpkiUse rpki_use(const Scenario& scenario, const Catalogue& catalogue, const Testbed& testbed,
                 const Manifest& manifest, std::size_t router);

}  // namespace pathproof
