// The path attributes of <announce> and <expect>, by name and as octets.
#pragma once

#include "harness/language/readers.h"

namespace pathproof {

std::vector<AttributeEdit> read_attribute_edits(const Fields& announce);
// The route's prefix is read already.
void read_expected_attributes(const Fields& expect, const TopologyReader& names,
                              ExpectRoute& route);

// For a route of this family that the router 'from' sends on these sessions.
std::optional<NextHop> read_next_hop(const Fields& fields, const TopologyReader& names,
                                     const std::vector<SessionId>& sessions, Family family);

}  // namespace pathproof
