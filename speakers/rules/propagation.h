// How a path grows as a route enters and leaves a router. Migration (RFC 7705, RFC 8206),
// confederations and route servers each come down to a list of hops, which plain BGP prepends
// and BGPsec signs.
#pragma once

#include "speakers/rules/bgpsec.h"

namespace pathproof {

// In the order in which they are added.
std::vector<Hop> inbound_hops(const Adjacency& from);
std::vector<Hop> outbound_hops(const Adjacency& to);

// Whether the well-known communities let a received route go there (RFC 1997).
bool communities_allow(const PathAttributes& attributes, const Peering& to);

// Takes off what must not leave the confederation (RFC 8205 §4.3, RFC 5065 §4.1).
void leave_confederation(PathAttributes& attributes);

// Replaces the BGPsec_PATH with its equivalent AS_PATH (RFC 8205 §4.4).
void strip_signatures(PathAttributes& attributes);

// Chooses between BGPsec_PATH and AS_PATH for the neighbour, before hops are added (RFC 8205 §4.1).
void choose_path_attribute(PathAttributes& attributes, Family family, const Adjacency& to);

// Blocks that we cannot sign are removed (RFC 8205 §4.2). With no block left, or with no key
// for a hop, the path goes on unsigned.
void add_hops(PathAttributes& attributes, std::span<const Hop> hops, const Prefix& prefix,
              const Keyring& keys, const Profile& profile);

}  // namespace pathproof
