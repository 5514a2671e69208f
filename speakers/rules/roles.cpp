#include "speakers/rules/roles.h"

namespace pathproof {
namespace {

Role counterpart(Role role) {
  switch (role) {
    case Role::provider:
      return Role::customer;
    case Role::customer:
      return Role::provider;
    case Role::route_server:
      return Role::rs_client;
    case Role::rs_client:
      return Role::route_server;
    default:
      return Role::peer;
  }
}

}  // namespace

std::optional<Role> local_role(const Peering& peering) {
  switch (peering.roles ? peering.neighbour : Relation::none) {
    case Relation::customer:
      return Role::provider;
    case Relation::provider:
      return Role::customer;
    case Relation::peer:
      return Role::peer;
    case Relation::route_server:
      return Role::rs_client;
    case Relation::rs_client:
      return Role::route_server;
    default:
      return std::nullopt;
  }
}

bool roles_agree(const Peering& peering, const std::vector<Role>& received) {
  const auto ours = local_role(peering);
  if (!ours) {
    return true;
  }
  if (received.empty()) {
    return !peering.strict_roles;
  }
  return std::ranges::all_of(received, [&](Role theirs) { return theirs == counterpart(*ours); });
}

bool upward_or_lateral(Relation neighbour) {
  return neighbour == Relation::provider || neighbour == Relation::peer ||
         neighbour == Relation::route_server;
}

bool otc_ingress(std::optional<Asn>& otc, const Adjacency& from) {
  if (!local_role(from.peering)) {
    return true;
  }
  const Relation neighbour = from.peering.neighbour;

  if (!upward_or_lateral(neighbour)) {
    return !otc;  // Rule 1
  }
  if (otc) {
    return neighbour != Relation::peer || *otc == from.negotiated.peer_as;  // Rule 2
  }
  otc = from.negotiated.peer_as;  // Rule 3
  return true;
}

bool otc_egress(std::optional<Asn>& otc, const Adjacency& to) {
  if (!local_role(to.peering)) {
    return true;
  }
  const Relation neighbour = to.peering.neighbour;

  if (otc) {
    return !upward_or_lateral(neighbour);  // Rule 2
  }
  if (neighbour != Relation::provider && neighbour != Relation::route_server) {
    otc = to.negotiated.local_as;  // Rule 1, with the AS that we present (§6)
  }
  return true;
}

}  // namespace pathproof
