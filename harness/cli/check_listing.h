// The lines that `check` prints for each route and breach.
#pragma once

#include "harness/judge/inspection.h"

namespace pathproof {

class Listing {
 public:
  Listing(bool json, bool only_bad) : json_(json), only_bad_(only_bad) {}

  void add(const InspectedMessage& message);

  TextBuilder out;
  TextBuilder errors;  // JSON has a line for each route only, so a breach without one goes here.

 private:
  bool json_;
  bool only_bad_;
  TextBuilder shared_;  // The part that is the same for each route of a group.
};

std::string as_or(std::optional<Asn> as, const char* unknown);

}  // namespace pathproof
