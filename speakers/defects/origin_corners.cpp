// Origin validation of received routes that needs overlapping ROAs or a rare route to go wrong.
#include "speakers/defects/kinds.h"

namespace pathproof {
namespace {

using ReceivedOriginRule = decltype(Behaviour::validate_origin);

Inflict validate_against(std::set<Roa> (*roas_for)(const ReceivedRoute&)) {
  return wrap(&Behaviour::validate_origin,
              [=](const ReceivedOriginRule& validate, const ReceivedRoute& route) {
                RpkiTables seen;
                seen.roas = RoaTable(roas_for(route));
                return validate({route.prefix, route.attributes, route.from, seen, route.message});
              });
}

std::set<Roa> roas_of_longest_prefix(const ReceivedRoute& route) {
  const std::vector<Roa> covering = route.rpki.roas.covering(route.prefix);
  std::uint8_t longest = 0;
  for (const Roa& roa : covering) {
    longest = std::max(longest, roa.prefix.length);
  }

  std::set<Roa> roas(covering.begin(), covering.end());
  std::erase_if(roas, [&](const Roa& roa) { return roa.prefix.length < longest; });
  return roas;
}

std::set<Roa> roas_with_greatest_max_length(const ReceivedRoute& route) {
  const std::vector<Roa> covering = route.rpki.roas.covering(route.prefix);
  std::uint8_t greatest = 0;
  for (const Roa& roa : covering) {
    greatest = std::max(greatest, roa.max_length);
  }

  std::set<Roa> roas;
  for (const Roa& roa : covering) {
    roas.insert({roa.prefix, greatest, roa.as});
  }
  return roas;
}

std::set<Roa> roas_alike_in_upper_half(const ReceivedRoute& route) {
  constexpr unsigned half = max_length_of(Family::ipv6) / 2;
  const std::vector<Roa> covering = route.rpki.roas.covering(route.prefix);
  std::set<Roa> roas(covering.begin(), covering.end());
  if (route.prefix.length <= half) {
    return roas;
  }

  for (const Roa& roa : route.rpki.roas.within(route.prefix.truncated(half))) {
    if (roa.prefix.length <= route.prefix.length) {
      roas.insert({route.prefix.truncated(roa.prefix.length), roa.max_length, roa.as});
    }
  }
  return roas;
}

OriginVerdict validated_for_member_as(const ReceivedOriginRule& validate,
                                      const ReceivedRoute& route) {
  AsPath path = route.attributes.path();
  if (path.segments.empty() || path.segments.back().type != SegmentType::confed_sequence) {
    return validate(route);
  }
  path.segments.back().type = SegmentType::sequence;
  return judged_with_path(validate, route, std::move(path));
}

OriginVerdict validated_by_first_prefix(const ReceivedOriginRule& validate,
                                        const ReceivedRoute& route) {
  if (route.message.empty()) {
    return validate(route);
  }

  const Update update = decode_update(route.message, route.from.dialect());
  const auto first = std::ranges::find(update.announced, route.prefix.family(), &Prefix::family);
  return first == update.announced.end()
             ? validate(route)
             : validate({*first, route.attributes, route.from, route.rpki, route.message});
}

OriginVerdict validated_for_oldest_segment(const ReceivedOriginRule& validate,
                                           const ReceivedRoute& route) {
  const auto& path = route.attributes.bgpsec_path;
  if (!path || path->segments.empty() || path->segments.back().pcount > 0) {
    return validate(route);
  }

  SecurePath segments = path->segments;
  segments.back().pcount = 1;
  return judged_with_path(validate, route, reconstruct_as_path(segments));
}

OriginVerdict validated_up_to_first_set(const ReceivedOriginRule& validate,
                                        const ReceivedRoute& route) {
  AsPath path = route.attributes.path();
  const auto first_set = std::ranges::find(path.segments, SegmentType::set, &AsPathSegment::type);
  if (first_set == path.segments.end()) {
    return validate(route);
  }

  path.segments.erase(std::next(first_set), path.segments.end());
  return judged_with_path(validate, route, std::move(path));
}

}  // namespace

// All break RFC 6811 §2.
std::vector<Defect> origin_corner_defects() {
  return {
      {"rov-only-longest-covering-vrps",
       "Validates a received route against the ROAs of the longest covering prefix alone.",
       validate_against(roas_of_longest_prefix)},
      {"rov-length-and-origin-from-different-vrps",
       "Calls a received route Valid if one covering ROA has its origin and another its length.",
       validate_against(roas_with_greatest_max_length)},
      {"rov-ipv6-compares-upper-half",
       "Compares only the first 64 bits of a received IPv6 prefix with those of a ROA.",
       validate_against(roas_alike_in_upper_half)},
      {"rov-confed-path-origin-is-member",
       "Takes a Member-AS for the origin of a route that began inside the confederation.",
       wrap(&Behaviour::validate_origin, validated_for_member_as)},
      // RFC 6811 §2
      {"rov-verdict-shared-by-packed-prefixes",
       "Gives all prefixes of one family in an UPDATE the origin verdict of the first.",
       both(set(&Behaviour::keeps_messages, true),
            wrap(&Behaviour::validate_origin, validated_by_first_prefix))},
      // RFC 6811 §2, RFC 8205 §4.4 and §5
      {"rov-origin-from-hidden-segment",
       "Takes the oldest Secure_Path Segment for the origin even where its pCount is 0.",
       wrap(&Behaviour::validate_origin, validated_for_oldest_segment)},
      // RFC 6811 §2
      {"rov-inner-set-hides-origin",
       "Finds no origin in a path that has an AS_SET before its final AS_SEQUENCE.",
       wrap(&Behaviour::validate_origin, validated_up_to_first_set)},
  };
}

}  // namespace pathproof
