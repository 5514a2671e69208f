// The ASPA verdict of a recorded route, where what is known of its session allows one.
#pragma once

#include "harness/judge/recorded_sessions.h"
#include "speakers/rules/aspa.h"

namespace pathproof {

// An AS, and the next one on a path, which its ASPA does not list.
using UnlistedHop = std::pair<Asn, Asn>;

struct AspaAssessment {
  std::optional<AspaVerdict> verdict;
  std::vector<UnlistedHop> hops;  // Those that make it Invalid.
};

// For a route of an eBGP session. It adds to `reason` why that is the verdict, or why there is
// none.
AspaAssessment assess_recorded_aspa(const AsPath& path, const Knowledge& known, SeenIn view,
                                    const AspaTable& table, TextBuilder& reason);

}  // namespace pathproof
