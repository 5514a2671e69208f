// Other prefixes for a scenario's routes and ROAs. One covers another afterwards if and only if it
// did before, and the same goes for fitting a ROA's maximum length.
#pragma once

#include <map>

#include "harness/generate/draws.h"
#include "harness/generate/survey.h"

namespace pathproof {

// All the prefixes of one family lose their first `dropped` bits, gain `head` in their place, and
// then gain `inserted` one-bits after the first `kept`.
struct PrefixShift {
  std::uint8_t dropped = 0;
  Prefix head;
  std::uint8_t kept = 0;
  std::uint8_t inserted = 0;

  [[nodiscard]] Prefix of(const Prefix& prefix) const;
  [[nodiscard]] std::uint8_t of_max_length(std::uint8_t length) const;
};

using PrefixShifts = std::map<Family, PrefixShift>;

// For the changes of the group `family`. Nothing if the scenario's prefixes leave no room for them.
std::optional<PrefixShifts> prefix_shifts(const Survey& survey, const Changes& changes,
                                          Draws draws);

}  // namespace pathproof
