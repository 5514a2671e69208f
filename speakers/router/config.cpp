#include "speakers/router/config.h"

#include "speakers/wire/json_optional.h"

namespace pathproof {

// NOLINTBEGIN(misc-use-internal-linkage): found by argument-dependent look-up
void to_json(nlohmann::json& out, const Address& address) {
  out = to_string(address);
}
void from_json(const nlohmann::json& in, Address& address) {
  const auto parsed = parse_address(in.get<std::string>());
  if (!parsed) {
    throw std::invalid_argument(in.dump() + " is not an address");
  }
  address = *parsed;
}

void to_json(nlohmann::json& out, const Prefix& prefix) {
  out = to_string(prefix);
}
void from_json(const nlohmann::json& in, Prefix& prefix) {
  prefix = parse_prefix(in.get<std::string>());
}
// NOLINTEND(misc-use-internal-linkage)

NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Endpoint, address, port)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Families, ipv4, ipv6)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Profile, bgpsec, aspa, bgpsec_attribute, bgpsec_capability)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Migration, local_as, no_prepend, replace_as, dual_as)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Peering, profile, global_as, confederation, remote_as, kind,
                                   migration, neighbour, aspa_direction, roles, strict_roles,
                                   transparent, reflector_client, prepend, rejected,
                                   rejects_as_sets, rejects_at_egress, private_ases, allowas_in,
                                   families, multicast, bgpsec_send, bgpsec_receive, require_bgpsec,
                                   accept_pcount_zero, four_octet, extended_messages, hold_time,
                                   route_refresh, restart_time, keeps_forwarding, end_of_rib,
                                   transport)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(WireStyle, choices, seed, spare_blocks)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(SessionId, link, end)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(SessionConfig, id, neighbour, peering, netns, local, remote,
                                   passive, listens, ipv4_next_hop, ipv6_next_hop, to_observer,
                                   tapped, retry_bad_peer_as, chosen_open, delay_ms, style)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(RouterConfig, name, identifier, leaks, rejected, ignored,
                                   private_keys, sessions, rejects_own)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(SpeakerConfig, profile, cache_netns, cache, second_cache, defect,
                                   routers)

std::string write_config(const SpeakerConfig& config) {
  return nlohmann::json(config).dump(1);
}

SpeakerConfig read_config(std::string_view json) {
  return nlohmann::json::parse(json).get<SpeakerConfig>();
}

}  // namespace pathproof
