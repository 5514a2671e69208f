// AS migration that works for the textbook route, and fails where it meets another feature.
#include "speakers/defects/kinds.h"
#include "speakers/router/route.h"
#include "speakers/router/session.h"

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

bool from_legacy_ibgp(const Route& route) {
  const Adjacency& from = route.from->adjacency();
  return from.peering.internal() && from.negotiated.peer_as != from.peering.global_as;
}

bool preferred_with_legacy_as_external(const decltype(Behaviour::prefers)& prefers,
                                       const Route& one, const Route& other) {
  if (!tied_before_med(one, other) || from_legacy_ibgp(one) == from_legacy_ibgp(other)) {
    return prefers(one, other);
  }

  const auto neighbour = [](const Route& route) {
    return route.attributes.path().without_confederation().first();
  };
  if (neighbour(one) == neighbour(other) &&
      one.attributes.med.value_or(0) != other.attributes.med.value_or(0)) {
    return prefers(one, other);
  }

  const auto rank = [](const Route& route) {
    const Adjacency& from = route.from->adjacency();
    return std::pair(!from.peering.external() && !from_legacy_ibgp(route),
                     route.attributes.originator_id.value_or(from.negotiated.peer_identifier));
  };
  return rank(one) == rank(other) ? prefers(one, other) : rank(one) < rank(other);
}

std::vector<Bytes> with_global_as_in_as4_path(std::vector<Bytes> batch, const Adjacency& to) {
  if (to.negotiated.four_octet || !hides_global_as(outbound_hops(to))) {
    return batch;
  }

  for (Bytes& update : batch) {
    UpdateFrame frame = decode_update_frame(update);
    if (Attribute* as4_path = frame.find(attribute::as4_path)) {
      AsPath path = decode_as_path(as4_path->value, true);
      std::vector<Asn>& ases = path.segments.at(0).ases;
      std::fill_n(ases.begin(), std::min<std::size_t>(ases.size(), to.peering.prepend),
                  to.peering.public_as());
      as4_path->value = encode_as_path(path, true);
      update = encode_update_frame(frame);
    }
  }
  return batch;
}

bool falls_back_on_any_open_error(const decltype(Behaviour::tries_next_as)& tries,
                                  Notification cause, const Peering& peering) {
  return tries(cause, peering) || (peering.internal() && cause.code == notify::bad_peer_as.code);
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
      // RFC 7705 §4.2, RFC 4271 §9.1.2.2 d
      {"legacy-ibgp-route-ranked-as-external",
       "Ranks a route from an internal neighbour in the old AS as if it had come over eBGP.",
       wrap(&Behaviour::prefers, preferred_with_legacy_as_external)},
      // RFC 7705 §3.3, RFC 6793 §4.2.2
      {"replace-as-skips-as4-path",
       "Puts the global AS in AS4_PATH where Replace Old AS has put the old AS in AS_PATH.",
       rearrange(with_global_as_in_as4_path)},
      // RFC 7705 §4.2
      {"any-open-error-switches-as",
       "Changes to its other AS in iBGP after any OPEN Message Error, not only Bad Peer AS.",
       wrap(&Behaviour::tries_next_as, falls_back_on_any_open_error)},
  };
}

}  // namespace pathproof
