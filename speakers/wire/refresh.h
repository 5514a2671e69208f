// The ROUTE-REFRESH message (RFC 2918 §3).
#pragma once

#include "speakers/wire/message.h"
#include "speakers/wire/prefix.h"

namespace pathproof {

// AFI (2) | Reserved (1) | SAFI (1)
Bytes encode_route_refresh(Family family);
// Nothing for a family other than unicast IPv4 and IPv6.
std::optional<Family> decode_route_refresh(ByteView message);

}  // namespace pathproof
