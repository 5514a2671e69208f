// BGP Roles, the Only to Customer attribute and valley-free export (RFC 9234).
#pragma once

#include "speakers/rules/peering.h"

namespace pathproof {

// Ours toward this neighbour; nothing unless roles are in use.
std::optional<Role> local_role(const Peering& peering);

// §4.2
bool roles_agree(const Peering& peering, const std::vector<Role>& received);

// §3.1: routes from a provider, a peer or a route server do not go to another of those.
bool upward_or_lateral(Relation neighbour);

// §5. Each adds OTC where it is due, and returns false for a route that must go no further.
bool otc_ingress(std::optional<Asn>& otc, const Adjacency& from);
bool otc_egress(std::optional<Asn>& otc, const Adjacency& to);

}  // namespace pathproof
