// Private ASes (RFC 6996), and keeping them from an external neighbour.
#pragma once

#include "speakers/rules/peering.h"

namespace pathproof {

bool is_private(Asn as);

// The path with each private AS removed or replaced, as the session is set to. One that loses all
// its ASes is this router's to originate anew (RFC 8205 §7.5).
AsPath hide_private_ases(const AsPath& path, const Adjacency& to);

}  // namespace pathproof
