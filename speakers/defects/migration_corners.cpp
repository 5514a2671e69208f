// AS migration that works for the textbook route, and fails where it meets another feature.
#include "speakers/defects/kinds.h"

namespace pathproof {
namespace {

// Towards a Local AS neighbour there are two hops: the global AS, then the old one.
bool crosses_old_as(const Hops& outbound) {
  return outbound.size() == 2;
}

bool hides_global_as(const Hops& outbound) {
  return crosses_old_as(outbound) && outbound.front().segment.pcount == 0;
}

BgpsecVerdict verified_for_either_as(const decltype(Behaviour::validate_bgpsec)& validate,
                                     const ReceivedRoute& route) {
  const BgpsecVerdict verdict = validate(route);
  const Peering& peering = route.from.peering;
  if (verdict != BgpsecVerdict::not_valid || !peering.migration || !peering.external()) {
    return verdict;
  }
  Adjacency as_global = route.from;
  as_global.negotiated.local_as = peering.public_as();
  return validate({route.prefix, route.attributes, as_global, route.rpki, route.message});
}

void stay_within_old_as(OutgoingRoute& route) {
  if (!hides_global_as(route.outbound) || route.inbound.empty()) {
    return;
  }
  const SecurePathSegment& entry = route.inbound.front().segment;
  if (entry.pcount == 0 && entry.as == route.outbound.back().segment.as) {
    route.inbound.clear();
    route.outbound.erase(route.outbound.begin());
  }
}

void originate_from_old_as(OutgoingRoute& route) {
  if (hides_global_as(route.outbound) && route.attributes.path().segments.empty()) {
    route.outbound.erase(route.outbound.begin());
  }
}

void move_prepends_to_global_as(Hops& hops, const Peering& /*to*/) {
  if (crosses_old_as(hops) && hops.back().segment.pcount > 1) {
    const int extra = std::exchange(hops.back().segment.pcount, 1) - 1;
    hops.front().segment.pcount = static_cast<std::uint8_t>(hops.front().segment.pcount + extra);
  }
}

Hops hops_as_if_on_old_as(const decltype(Behaviour::inbound_hops)& hops_of, Adjacency from) {
  if (const auto& migration = from.peering.migration; migration && from.peering.external()) {
    from.negotiated.local_as = migration->local_as;
  }
  return hops_of(from);
}

void show_global_as(OutgoingRoute& route) {
  if (hides_global_as(route.outbound)) {
    route.outbound.front().segment.pcount = 1;
  }
}

void drop_legacy_local_pref(const decltype(Behaviour::on_import)& edit, PathAttributes& attributes,
                            const Adjacency& from) {
  if (from.peering.internal() && from.negotiated.peer_as != from.peering.global_as) {
    attributes.local_pref.reset();
  }
  edit(attributes, from);
}

void add_no_hop_in_ibgp(Hops& hops, const Peering& from) {
  if (from.internal()) {
    hops.clear();
  }
}

}  // namespace

std::vector<Defect> migration_corner_defects() {
  return {
      // RFC 8205 §5.2, step 3; RFC 8206 §5.2
      {"old-as-session-accepts-new-as-target",
       "Accepts a signature made out to its global AS on a session that it opened as the old AS.",
       wrap(&Behaviour::validate_bgpsec, verified_for_either_as)},
      // RFC 8206 §5.1 and §5.2
      {"migration-hop-skipped-between-legacy-neighbours",
       "Leaves out both pCount 0 segments when a route enters and leaves by the old AS.",
       before_extending(stay_within_old_as)},
      // RFC 8206 §5.1
      {"originated-route-signed-by-old-as-alone",
       "Leaves out the global AS's pCount 0 segment on routes that start in its own AS.",
       before_extending(originate_from_old_as)},
      // RFC 8206 §5.1, RFC 7705 §3.3
      {"migration-prepends-on-hidden-segment",
       "Makes its extra prepends with the global AS towards a neighbour of the old AS.",
       alter_hops(&Behaviour::outbound_hops, move_prepends_to_global_as)},
      // RFC 7705 §3.3
      {"dual-as-rewrites-path-on-new-as",
       "Still adds the old AS to received paths when the session came up with the global AS.",
       wrap(&Behaviour::inbound_hops, hops_as_if_on_old_as)},
      // RFC 7705 §3.3, RFC 8205 §4.4
      {"replace-as-forgotten-for-rebuilt-path",
       "Shows the global AS despite Replace Old AS when a signed route leaves unsigned.",
       before_unsigning(show_global_as)},
      // RFC 7705 §4.2
      {"legacy-ibgp-loses-local-pref",
       "Discards LOCAL_PREF from an internal neighbour that is still in the old AS.",
       wrap(&Behaviour::on_import, drop_legacy_local_pref)},
      // RFC 8206 §5.3
      {"legacy-ibgp-route-not-signed-over",
       "Does not sign from the old AS to the new for routes of an internal neighbour in the old.",
       alter_hops(&Behaviour::inbound_hops, add_no_hop_in_ibgp)},
  };
}

}  // namespace pathproof
