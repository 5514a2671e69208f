#include "speakers/router/behaviour.h"

#include "speakers/router/route.h"
#include "speakers/rules/negotiation.h"
#include "speakers/rules/private_as.h"
#include "speakers/rules/roles.h"
#include "speakers/wire/refresh.h"

namespace pathproof {
namespace {

std::size_t receive_limit(const Open& sent) {
  return sent.has(capability::extended_message) ? max_extended_message_size : max_message_size;
}

// RFC 9774 §3
bool sets_allowed(const AsPath& path, const Peering& from) {
  return !from.rejects_as_sets ||
         !(path.has(SegmentType::set) || path.has(SegmentType::confed_set));
}

BgpsecVerdict bgpsec_verdict(const ReceivedRoute& route) {
  const auto& path = route.attributes.bgpsec_path;
  if (!path) {
    return BgpsecVerdict::unsigned_path;
  }
  // An iBGP neighbour still in the old AS sends paths that were signed to that AS.
  const Adjacency& from = route.from;
  const Asn receiver = from.peering.internal() ? from.negotiated.peer_as : from.negotiated.local_as;
  return validate_bgpsec({*path, route.prefix, receiver, from.peering.profile}, route.rpki);
}

// At the edge, and for unicast only (ASPA verification §6.2).
std::optional<AspaVerdict> aspa_verdict(const ReceivedRoute& route) {
  if (!route.from.peering.external() || route.prefix.multicast) {
    return std::nullopt;
  }
  return verify_aspa(route.attributes.path(), aspa_ingress(route.from),
                     route.rpki.aspas(route.prefix.family()))
      .verdict;
}

OriginVerdict origin_verdict(const ReceivedRoute& route) {
  return route.rpki.roas.validate(
      route.prefix, origin_of(route.attributes.path(), route.from.peering.public_as()));
}

PathAttributes extended_path(OutgoingRoute route) {
  PathAttributes& attributes = route.attributes;
  const Profile& profile = route.to.peering.profile;

  if (route.prefix.multicast) {
    route.to.negotiated.bgpsec_send = {};  // The speaker signs for unicast only.
  }
  choose_path_attribute(attributes, route.prefix.family(), route.to);
  // A path that starts in this AS has not crossed the old AS's border.
  if (!attributes.path().segments.empty()) {
    add_hops(attributes, route.inbound, route.prefix, *route.keys, profile);
  }
  if (route.to.peering.external()) {
    leave_confederation(attributes);
  }
  if (attributes.bgpsec_path || !attributes.path().segments.empty() ||
      !route.to.peering.internal()) {
    add_hops(attributes, route.outbound, route.prefix, *route.keys, profile);
  }
  return std::move(attributes);
}

// RFC 2918 §4
Families families_asked_for(ByteView route_refresh, const Negotiated& session) {
  Families asked;
  if (const auto family = decode_route_refresh(route_refresh); family && session.answers_refresh) {
    asked.add(*family);
  }
  return asked & session.families;
}

}  // namespace

Behaviour::Behaviour()
    : idle_hold([](std::size_t /*flaps*/) { return Duration(); }),
      opening_ases(pathproof::opening_ases),
      tries_next_as(
          [](Notification cause, const Peering&) { return cause == notify::bad_peer_as; }),
      make_open(pathproof::make_open),
      encode_open(pathproof::encode_open),
      read_open([](Open received, const Open& /*earlier*/, const Profile&) { return received; }),
      check_open(pathproof::check_open),
      negotiate(pathproof::negotiate),
      terms_on_reopening([](Negotiated fresh, const Adjacency& /*earlier*/) { return fresh; }),
      max_receive_size(receive_limit),
      decode(decode_update),
      check_path(pathproof::check_path),
      handling_for([](const Update&, ErrorHandling usual) { return usual; }),
      on_import([](PathAttributes&, const Adjacency&) {}),
      accepts_sets(sets_allowed),
      otc_ingress(pathproof::otc_ingress),
      validate_bgpsec(bgpsec_verdict),
      verify_aspa(aspa_verdict),
      validate_origin(origin_verdict),
      validate_own_origin([](const Prefix& prefix, Asn as, const RpkiTables& rpki) {
        return rpki.roas.validate(prefix, as);
      }),
      verdicts_after_change(
          [](const ReceivedRoute&, Verdicts fresh, const Verdicts&) { return fresh; }),
      verdicts_on_replacement(
          [](const ReceivedRoute&, Verdicts fresh, const Route&) { return fresh; }),
      rejects([](VerdictKind kind, const RouterConfig& router, const Peering& from) {
        return router.rejects(kind) || from.rejects(kind);
      }),
      path_length([](const PathAttributes& attributes) { return attributes.path().length(); }),
      prefers(preferred),
      schedule([](const Arrival&) { return std::vector<Phase>(); }),
      communities_allow(pathproof::communities_allow),
      passes_med(&Peering::transparent_server),  // RFC 7947 §2.2.3
      otc_egress(pathproof::otc_egress),
      inbound_hops(pathproof::inbound_hops),
      outbound_hops(pathproof::outbound_hops),
      hide_private_ases(pathproof::hide_private_ases),
      extend_path(extended_path),
      effective_origin([](const AsPath& /*held*/, const AsPath& sent, const Peering& to) {
        return origin_of(sent, to.public_as());  // RFC 8893 §3
      }),
      encode(encode_announcement),
      readvertises([](const Route& /*before*/, const Route& /*after*/) { return true; }),
      withdraws_if_too_large([](const PathAttributes&) { return true; }),
      arrange([](std::vector<Bytes> batch, const Adjacency&) { return batch; }),
      after_initial_update([](const Adjacency&) { return std::vector<Bytes>(); }),
      families_to_resend(families_asked_for),
      asks_for_refresh([](const Negotiated&) { return false; }) {}

}  // namespace pathproof
