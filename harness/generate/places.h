// Every place in a scenario's model that holds an AS, a prefix or a family.
#pragma once

#include <functional>

#include "harness/scenario/scenario.h"

namespace pathproof {

struct PlaceVisitor {
  std::function<void(Asn&)> as = [](Asn&) {};
  // With the maximum length, if it is a ROA's.
  std::function<void(Prefix&, std::uint8_t*)> prefix = [](Prefix&, std::uint8_t*) {};
  bool swaps_families = false;
  // Octets that the scenario gives as they are, and in which an AS may stand.
  std::function<void(ByteView)> octets = [](ByteView) {};
};

// A list of ASes that was in ascending order is so afterwards.
void visit_places(Scenario& scenario, const PlaceVisitor& visitor);

}  // namespace pathproof
