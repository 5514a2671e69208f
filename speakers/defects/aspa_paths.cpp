// ASPA verification that is given the wrong path, or walks it wrongly. Sections are those of
// draft-ietf-sidrops-aspa-verification-27.
#include "speakers/defects/kinds.h"

namespace pathproof {
namespace {

using AspaPathRule = decltype(Behaviour::verify_aspa);

Inflict verify_aspa_on(AsPath (*path_of)(const ReceivedRoute&)) {
  return wrap(&Behaviour::verify_aspa, [=](const AspaPathRule& verify, const ReceivedRoute& route) {
    AsPath path = path_of(route);
    return path == route.attributes.path() ? verify(route)
                                           : judged_with_path(verify, route, std::move(path));
  });
}

// The value of the AS_PATH attribute. Empty if there was none.
Bytes as_path_on_the_wire(const ReceivedRoute& route) {
  if (route.message.empty()) {
    return {};
  }
  const UpdateFrame frame = decode_update_frame(route.message);
  const Attribute* found = frame.find(attribute::as_path);
  return found == nullptr ? Bytes() : found->value;
}

AsPath path_with_each_as_once(const ReceivedRoute& route) {
  AsPath path = route.attributes.path();
  if (path.has(SegmentType::set)) {
    return path;
  }

  AsPath distinct;
  for (const Asn as : path.flattened()) {
    if (!distinct.contains(as)) {
      distinct.append({SegmentType::sequence, {as}});
    }
  }
  return distinct;
}

AsPath path_with_hidden_hops(const ReceivedRoute& route) {
  if (!route.attributes.bgpsec_path) {
    return route.attributes.path();
  }
  SecurePath segments = route.attributes.bgpsec_path->segments;
  for (SecurePathSegment& segment : segments) {
    segment.pcount = std::max<std::uint8_t>(segment.pcount, 1);
  }
  return reconstruct_as_path(segments);
}

AsPath path_before_as4_merge(const ReceivedRoute& route) {
  const Bytes value = route.from.negotiated.four_octet ? Bytes() : as_path_on_the_wire(route);
  return value.empty() ? route.attributes.path() : decode_as_path(value, false);
}

// Decoding joins neighbouring sequences, so the end of the first is found on the wire.
AsPath path_of_first_sequence(const ReceivedRoute& route) {
  AsPath path = route.attributes.path();
  const Bytes value = as_path_on_the_wire(route);
  if (value.size() >= 2 && path.segments.size() == 1 && path.has(SegmentType::sequence)) {
    std::vector<Asn>& ases = path.segments.front().ases;
    ases.resize(std::min<std::size_t>(ases.size(), value[1]));
  }
  return path;
}

AsPath path_with_lone_sets_opened(const ReceivedRoute& route) {
  const AsPath received = route.attributes.path();
  AsPath path;
  for (AsPathSegment segment : received.segments) {
    if (segment.type == SegmentType::set && segment.ases.size() == 1) {
      segment.type = SegmentType::sequence;
    }
    path.append(std::move(segment));
  }
  return path;
}

std::optional<AspaVerdict> unknown_from_first_gap(const AspaPathRule& verify,
                                                  const ReceivedRoute& route) {
  const std::optional<AspaVerdict> verdict = verify(route);
  const AspaIngress ingress = aspa_ingress(route.from);
  if (verdict != AspaVerdict::invalid || ingress.direction != AspaDirection::upstream) {
    return verdict;
  }
  const Ramps ramps =
      verify_aspa(route.attributes.path(), ingress, route.rpki.aspas(route.prefix.family())).ramps;
  return ramps.min_up_ramp < ramps.max_up_ramp ? AspaVerdict::unknown : verdict;
}

std::optional<AspaVerdict> downstream_from_route_server(const AspaPathRule& verify,
                                                        const ReceivedRoute& route) {
  Adjacency from = route.from;
  if (from.peering.neighbour == Relation::route_server) {
    from.peering.aspa_direction = AspaDirection::downstream;
  }
  return verify({route.prefix, route.attributes, from, route.rpki, route.message});
}

}  // namespace

std::vector<Defect> aspa_path_defects() {
  const Inflict keep_messages = set(&Behaviour::keeps_messages, true);
  return {
      // §5.1
      {"aspa-drops-distant-repeats",
       "Keeps only the newest occurrence of each AS when it compresses a path for ASPA.",
       verify_aspa_on(path_with_each_as_once)},
      // §5; RFC 8205 §4.4 and §5
      {"aspa-counts-zero-pcount-hops",
       "Takes segments with pCount 0 for hops in ASPA verification.",
       verify_aspa_on(path_with_hidden_hops)},
      // §5
      {"aspa-runs-before-as4-merge",
       "Verifies a two-octet neighbour's AS_PATH without merging AS4_PATH into it.",
       both(keep_messages, verify_aspa_on(path_before_as4_merge))},
      // §5.1
      {"aspa-reads-first-sequence-only",
       "Verifies only the first AS_SEQUENCE of a path that was sent as several.",
       both(keep_messages, verify_aspa_on(path_of_first_sequence))},
      // §5.4 and §5.5
      {"aspa-lone-set-member-taken-as-hop",
       "Verifies an AS_SET with a single member as an ordinary hop.",
       verify_aspa_on(path_with_lone_sets_opened)},
      // §5.3 and §5.4
      {"aspa-upstream-stops-at-first-gap",
       "Calls an upstream path Unknown at the first AS with no ASPA, and misses a leak above it.",
       wrap(&Behaviour::verify_aspa, unknown_from_first_gap)},
      // §5.4
      {"aspa-route-server-treated-as-provider",
       "Uses the downstream procedure for routes from a route server.",
       wrap(&Behaviour::verify_aspa, downstream_from_route_server)},
  };
}

}  // namespace pathproof
