// The attributes of a route that have no part in its verdicts or in its choice.
#pragma once

#include "speakers/wire/update_frame.h"

namespace pathproof::explore {

enum class Extra : std::uint8_t {
  none,
  med,
  incomplete,  // Its ORIGIN.
  large_community,
  unknown,  // Optional and transitive.
  aggregator,
  large_aggregator,  // Its AS needs four octets.
  reflected,         // By another router of the AS.
};

// As they stand on a session with four-octet ASes, or on one without.
std::vector<Attribute> attributes_of(Extra extra, bool four_octet);

}  // namespace pathproof::explore
