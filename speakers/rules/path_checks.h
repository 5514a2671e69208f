// The checks on a received path that come before any signature is looked at. Each error calls
// for treat-as-withdraw. Check 1 of RFC 8205 §5.2, the syntax, is the decoder's.
#pragma once

#include "speakers/rules/peering.h"

namespace pathproof {

enum class PathError : std::uint8_t {
  no_path,
  not_negotiated,
  several_prefixes,
  classic_nlri,
  reserved_algorithm,
  peer_as,
  signature_count,
  as_path_beside,
  confed_flag_from_outside,
  confed_flag_missing,
  pcount_zero,
  loop,
  as_zero_segment,
  first_as,
  confed_segment_from_outside,
};

// In words, with the rule.
std::string to_string(PathError error);

// `update` announces at least one prefix.
std::vector<PathError> check_path(const Update& update, const Adjacency& from);

}  // namespace pathproof
