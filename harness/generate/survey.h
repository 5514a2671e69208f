// What a scenario holds that limits how it can be varied.
#pragma once

#include "harness/scenario/scenario.h"

namespace pathproof {

struct Survey {
  explicit Survey(const Scenario& scenario);

  // Those that another AS can stand for: two-octet, of no special meaning, and neither written into
  // raw octets nor at the end of a two-octet session.
  std::set<Asn> free_ases;
  std::set<Asn> all_ases;
  std::set<Prefix> prefixes;  // Of routes and of ROAs.

  std::set<std::uint8_t> named_attributes;  // The types that a step edits or a check looks at.
  bool two_octet_session = false;
  bool prefixes_in_octets = false;  // Or a family, or a length that depends on one.
  bool near_size_limit = false;     // An UPDATE may be of its size on purpose.
  bool has_load = false;
  bool announces = false;
  bool withdraws = false;
  bool signs = false;  // A BGPsec_PATH may cross a link.
  bool reopens_sessions = false;
  bool chooses_serials = false;  // Or a Session ID.

  [[nodiscard]] bool names_any(std::initializer_list<std::uint8_t> types) const {
    return std::ranges::any_of(types,
                               [&](std::uint8_t type) { return named_attributes.contains(type); });
  }
};

}  // namespace pathproof
