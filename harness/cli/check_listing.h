// The lines that `check` prints for each route and breach.
#pragma once

#include "harness/judge/inspection.h"

namespace pathproof {

struct Listing {
  bool json = false;
  bool only_bad = false;
  std::string out;
  std::string errors;  // JSON has a line for each route only, so a breach without one goes here.

  void add(const InspectedMessage& message);
};

std::string as_or(std::optional<Asn> as, const char* unknown);

}  // namespace pathproof
