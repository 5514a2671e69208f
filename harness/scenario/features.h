// What a scenario may need of a target, and a manifest may claim for it.
#pragma once

#include <set>

#include "speakers/wire/text.h"

namespace pathproof {

enum class Feature : std::uint8_t {
  ipv6,
  dials,
  link_local,
  rtr,
  rtr_1,
  rtr_2,
  quick_retry,
  short_expiry,
  second_cache,
  origin,
  aspa,
  aspa_11,
  bgpsec,
  bgpsec_08,
  bgpsec_only,
  bgpsec_unsigned,
  bgpsec_migration,
  local_as,
  local_as_modes,
  replace_as_alone,
  local_as_ibgp,
  dual_as,
  dual_as_ibgp,
  roles,
  strict_roles,
  confederation,
  route_server,
  route_reflector,
  extended_messages,
  prepend,
  leak,
  originate,
  large_communities,
  origin_own,
  origin_egress,
  reject_by_session,
  no_as_sets,
  remove_private_as,
  replace_private_as,
  allowas_in,
  route_refresh,
  graceful_restart,
  ipv6_transport,
  short_hold_time,
  multicast,
  scripted,
};

constexpr auto keywords(Feature /*tag*/) {
  return words("ipv6", "dials", "link-local", "rtr", "rtr-1", "rtr-2", "quick-retry",
               "short-expiry", "second-cache", "origin", "aspa", "aspa-11", "bgpsec", "bgpsec-08",
               "bgpsec-only", "bgpsec-unsigned", "bgpsec-migration", "local-as", "local-as-modes",
               "replace-as-alone", "local-as-ibgp", "dual-as", "dual-as-ibgp", "roles",
               "strict-roles", "confederation", "route-server", "route-reflector",
               "extended-messages", "prepend", "leak", "originate", "large-communities",
               "origin-own", "origin-egress", "reject-by-session", "no-as-sets",
               "remove-private-as", "replace-private-as", "allowas-in", "route-refresh",
               "graceful-restart", "ipv6-transport", "short-hold-time", "multicast", "scripted");
}

using Features = std::set<Feature>;

}  // namespace pathproof
