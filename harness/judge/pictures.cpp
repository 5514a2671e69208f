#include "harness/judge/pictures.h"

namespace pathproof {
namespace {

struct Leg {
  SessionId sender;
  const SeenRoute* route = nullptr;
};

// What the sender's neighbours offer it, but for those that are on the way already.
std::vector<Leg> offers_to(SessionId sender, const Prefix& prefix, const Snapshot& snapshot,
                           const std::set<std::size_t>& passed) {
  const Topology& topology = snapshot.testbed.topology;
  std::vector<Leg> offers;
  for (const SessionId own : topology.sessions_of(topology.end(sender).router)) {
    const SeenRoute* route = snapshot.wire.route(own.twin(), prefix);
    if (route != nullptr && !passed.contains(topology.end(own.twin()).router)) {
      offers.push_back({own.twin(), route});
    }
  }
  return offers;
}

// Of the offers that the route extends, the one with the longest path, if no other has that too.
std::optional<Leg> source_among(std::vector<Leg> offers, const SeenRoute* sent) {
  if (offers.empty()) {
    return std::nullopt;
  }
  if (sent == nullptr) {
    return std::ranges::max(offers, {}, [](const Leg& offer) { return offer.route->event; });
  }

  const auto length = [](const Leg& offer) {
    return offer.route->update->attributes.path().flattened().size();
  };
  std::erase_if(offers, [&](const Leg& offer) {
    return !extends_path_of(*sent->update, *offer.route->update);
  });
  std::ranges::sort(offers, std::greater(), length);
  if (offers.empty() || (offers.size() > 1 && length(offers[0]) == length(offers[1]))) {
    return std::nullopt;
  }
  return offers[0];
}

// The given link comes first.
std::vector<Leg> legs_back_from(SessionId sender, const Prefix& prefix, const Snapshot& snapshot) {
  const Topology& topology = snapshot.testbed.topology;
  std::vector<Leg> legs;
  std::set<std::size_t> passed{topology.end(sender.twin()).router};
  for (std::optional leg = Leg{sender, snapshot.wire.route(sender, prefix)}; leg;
       leg = source_among(offers_to(leg->sender, prefix, snapshot, passed), leg->route)) {
    legs.push_back(*leg);
    passed.insert(topology.end(leg->sender).router);
  }
  return legs;
}

DrawnPath drawn_path(const SecurePath& segments, Asn receiver, const AsPath& as_path) {
  DrawnPath drawn{{}, code(receiver), to_string(as_path), as_path.length()};
  for (const SecurePathSegment& segment : segments) {
    drawn.segments.push_back({code(segment.as), segment.pcount, segment.confed()});
  }
  return drawn;
}

DrawnPath observed_path(const PathAttributes& attributes, SessionId sender, const Prefix& prefix,
                        const Snapshot& snapshot) {
  const auto& path = attributes.bgpsec_path;
  const Asn receiver = snapshot.signature_target(sender);
  DrawnPath drawn = drawn_path(path ? path->segments : SecurePath(), receiver, attributes.path());
  if (!path) {
    return drawn;
  }

  const auto block = std::ranges::find_if(
      path->blocks, [&](const SignatureBlock& each) { return path->verifiable(each); });
  if (block != path->blocks.end()) {
    const SignedRoute route{*path, prefix, receiver, snapshot.receiving(sender).peering.profile};
    const std::vector<SignatureStatus> statuses = verify_block(route, *block, snapshot.rpki.keys);
    for (std::size_t i = 0; i < statuses.size(); ++i) {
      drawn.segments[i].signature =
          statuses[i] == SignatureStatus::valid ? DrawnSignature::verifies : DrawnSignature::fails;
    }
  }
  return drawn;
}

// A router added the segments that it sent and had not received. Where the way begins, only an
// origin's own segment is certain.
void name_authors(const std::vector<Leg>& legs, const Topology& topology, DrawnPath& drawn) {
  const auto segments_on = [&](std::size_t leg) {
    const auto& path = legs[leg].route->update->attributes.bgpsec_path;
    return path ? path->segments : SecurePath();
  };

  for (std::size_t leg = 0; leg < legs.size(); ++leg) {
    const RouterSpec& router = topology.router_at(legs[leg].sender);
    const SecurePath sent = segments_on(leg);
    const bool first = leg + 1 == legs.size();
    const SecurePath received = first ? SecurePath() : segments_on(leg + 1);
    const bool extends = received.size() <= sent.size() &&
                         std::equal(received.rbegin(), received.rend(), sent.rbegin());
    if (!extends || (first && (sent.size() != 1 || sent[0].as != router.as))) {
      return;
    }
    for (std::size_t count = sent.size(); count > received.size(); --count) {
      drawn.segments.at(drawn.segments.size() - count).added_by = router.name;
    }
  }
}

Attestation attestation_of(Asn customer, Asn provider, const AspaTable& table) {
  constexpr std::array by_authorization{Attestation::provider, Attestation::no_aspa,
                                        Attestation::not_provider};
  return by_authorization.at(code(table.authorized(customer, provider)));
}

// What the sender had to go by, when it passed the offer on or held it back.
void draw_offer(const std::vector<Leg>& legs, const Prefix& prefix, const Snapshot& snapshot,
                Pictures& pictures) {
  const Leg& offer = legs.at(1);
  const PathAttributes& attributes = offer.route->update->attributes;
  const Topology& topology = snapshot.testbed.topology;
  if (legs[0].route == nullptr && attributes.bgpsec_path) {
    pictures.received = observed_path(attributes, offer.sender, prefix, snapshot);
    name_authors({legs.begin() + 1, legs.end()}, topology, *pictures.received);
  }

  const Adjacency from = snapshot.receiving(offer.sender);
  if (from.peering.external() &&
      (from.peering.rejects(VerdictKind::aspa) ||
       std::ranges::count(topology.router_at(legs[0].sender).rejected, VerdictKind::aspa) > 0)) {
    const AspaTable& table = snapshot.rpki.aspas(prefix.family());
    pictures.ramps = drawn_ramps(verify_aspa(attributes.path(), aspa_ingress(from), table),
                                 from.peering.aspa_direction, from.negotiated.local_as, table);
  }
}

}  // namespace

Pictures picture_of_link(const Snapshot& snapshot, SessionId sender, const Prefix& prefix) {
  if (!snapshot.explains) {
    return {};
  }
  const Topology& topology = snapshot.testbed.topology;
  const std::vector<Leg> legs = topology.routers.size() <= max_drawn_routers
                                    ? legs_back_from(sender, prefix, snapshot)
                                    : std::vector<Leg>();
  Pictures pictures;
  for (const Leg& leg : legs) {
    pictures.way.push_back({leg.sender.link, topology.end(leg.sender).router,
                            topology.end(leg.sender.twin()).router, leg.route != nullptr});
  }
  std::ranges::reverse(pictures.way);

  const SeenRoute* route = snapshot.wire.route(sender, prefix);
  if (route != nullptr && !route->update->malformed) {
    pictures.observed = observed_path(route->update->attributes, sender, prefix, snapshot);
    name_authors(legs, topology, *pictures.observed);
  }
  if (legs.size() > 1 && !legs[1].route->update->malformed) {
    draw_offer(legs, prefix, snapshot, pictures);
  }
  return pictures;
}

std::optional<DrawnPath> expected_path(const ExpectRoute& expected, const Snapshot& snapshot) {
  // Without a session, there is no OPEN to say whom the newest signature is for.
  if (!snapshot.explains || !expected.secure_path || !snapshot.wire.negotiated(expected.subject)) {
    return std::nullopt;
  }
  const Asn receiver = expected.chain.empty() ? snapshot.signature_target(expected.subject)
                                              : expected.chain[0].target;
  DrawnPath drawn =
      drawn_path(*expected.secure_path, receiver, reconstruct_as_path(*expected.secure_path));
  if (expected.signatures == SignatureState::valid) {
    for (DrawnSegment& segment : drawn.segments) {
      segment.signature = DrawnSignature::verifies;
    }
  }
  return drawn;
}

// An Invalid path is drawn with the longest ramps that it may have, and any other with those that
// it surely has: these are what each verdict rests on (ASPA verification §5.4 and §5.5).
std::optional<DrawnRamps> drawn_ramps(const AspaResult& result, AspaDirection direction,
                                      Asn receiver, const AspaTable& table) {
  if (!result.flaw.empty()) {
    return std::nullopt;
  }
  const std::vector<Asn>& path = result.path;
  const bool invalid = result.verdict == AspaVerdict::invalid;
  const bool valid = result.verdict == AspaVerdict::valid;
  const std::size_t up = invalid ? result.ramps.max_up_ramp : result.ramps.min_up_ramp;
  const std::size_t down = invalid ? result.ramps.max_down_ramp : result.ramps.min_down_ramp;

  DrawnRamps drawn{to_string(result.verdict), direction == AspaDirection::downstream,
                   code(receiver)};
  std::ranges::transform(path, std::back_inserter(drawn.path), [](Asn as) { return code(as); });
  for (std::size_t newer = 0; newer + 1 < path.size(); ++newer) {
    const std::size_t from_origin = path.size() - 1 - newer;
    const Attestation going_up = attestation_of(path[newer + 1], path[newer], table);
    const Attestation going_down = attestation_of(path[newer], path[newer + 1], table);
    RampHop hop;
    if (from_origin < up) {
      hop = {Slope::up, going_up};
    } else if (newer + 1 < down) {
      hop = {Slope::down, going_down};
    } else if (!valid && from_origin == up) {
      hop = {Slope::level, going_up, true};
    } else if (!valid && newer + 1 == down) {
      hop = {Slope::level, going_down, true};
    }
    drawn.hops.push_back(hop);
  }
  return drawn;
}

}  // namespace pathproof
