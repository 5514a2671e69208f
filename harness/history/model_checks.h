// What the model allows, as checks of the scenario language. So the ordinary judge decides, and a
// check that fails can be written to a file as it is.
#pragma once

#include "harness/history/model.h"

namespace pathproof::explore {

// The first three are the kinds of verdict.
enum class Aspect : std::uint8_t {
  aspa,
  origin,
  bgpsec,
  route,
  communities,
  otc,
  extra,
  signatures,
  agreement,  // Two links show the same choice of the best route.
};

struct ModelCheck {
  Aspect aspect = Aspect::route;
  std::size_t neighbour = 0;
  Check check;  // It names no rule, as that depends on how it fails.

  [[nodiscard]] bool on_verdict() const { return aspect < Aspect::route; }
};

ModelCheck check_for(const Prefix& prefix, const Verdict& verdict, const Setup& setup);

// From the most telling to the least. `shown` are the verdicts that the target puts on the wire.
std::vector<ModelCheck> checks_for(const Prefix& prefix, const Outlook& outlook, const Setup& setup,
                                   const std::set<VerdictKind>& shown);

}  // namespace pathproof::explore
