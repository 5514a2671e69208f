// What a router says of its sessions and routes, for a person to read.
#pragma once

#include "speakers/router/timing.h"
#include "speakers/rules/peering.h"

namespace pathproof {

// "AS 64510 to its AS 64496; ipv4 ipv6; BGPsec sent in ipv4, received in none"
std::string describe(const Negotiated& session);

// "secure-path 64510 64500*0 64499", or "as-path 64510 64499"
std::string describe(const PathAttributes& attributes);

// "as-path 64496: bgpsec unsigned, origin valid, aspa unknown; accepted"
std::string describe(const Arrival& route);

}  // namespace pathproof
