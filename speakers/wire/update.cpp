#include "speakers/wire/update.h"

namespace pathproof {
namespace {

void add(UpdateFrame& frame, std::uint8_t type, Bytes value) {
  frame.attributes.push_back({required_flags(type).value_or(0), type, std::move(value)});
}

void add_number(UpdateFrame& frame, std::uint8_t type, std::optional<std::uint32_t> value) {
  if (value) {
    add(frame, type, Writer().u32(*value).take());
  }
}

// A two-octet neighbour gets what does not fit in the AS4 attributes (RFC 6793 §4.2.2).
void add_as_path(UpdateFrame& frame, const AsPath& path, bool four_octet) {
  add(frame, attribute::as_path, encode_as_path(path, four_octet));
  if (!four_octet && std::ranges::any_of(path.flattened(), needs_four_octets)) {
    add(frame, attribute::as4_path, encode_as_path(path.without_confederation(), true));
  }
}

void add_aggregator(UpdateFrame& frame, const Aggregator& aggregator, bool four_octet) {
  const Bytes wide = Writer().u32(code(aggregator.as)).u32(aggregator.identifier).take();
  const Bytes narrow =
      Writer().u16(code(two_octet(aggregator.as))).u32(aggregator.identifier).take();
  add(frame, attribute::aggregator, four_octet ? wide : narrow);
  if (!four_octet && needs_four_octets(aggregator.as)) {
    add(frame, attribute::as4_aggregator, wide);
  }
}

void add_lists(UpdateFrame& frame, const PathAttributes& attributes) {
  if (!attributes.communities.empty()) {
    add(frame, attribute::communities, encode_communities(attributes.communities));
  }
  if (!attributes.large_communities.empty()) {
    add(frame, attribute::large_communities, encode_communities(attributes.large_communities));
  }
  if (!attributes.cluster_list.empty()) {
    Writer value;
    for (const std::uint32_t cluster : attributes.cluster_list) {
      value.u32(cluster);
    }
    add(frame, attribute::cluster_list, value.take());
  }
}

}  // namespace

AsPath PathAttributes::path() const {
  return bgpsec_path ? reconstruct_as_path(bgpsec_path->segments) : as_path.value_or(AsPath{});
}

bool PathAttributes::has(Community community) const {
  return std::ranges::count(communities, community) > 0;
}

UpdateFrame announcement_frame(std::span<const Prefix> prefixes, const PathAttributes& attributes,
                               const Address& next_hop, const Dialect& dialect) {
  constexpr std::size_t usual_attributes = 6;
  UpdateFrame frame;
  frame.attributes.reserve(usual_attributes);

  Writer nlri;
  for (const Prefix& prefix : prefixes) {
    write_nlri(nlri, prefix);
  }
  const std::uint8_t safi = prefixes.empty() ? safi_unicast : prefixes[0].safi();
  if (next_hop.family == Family::ipv4 && safi == safi_unicast && !attributes.bgpsec_path) {
    frame.nlri = nlri.take();
    add(frame, attribute::next_hop, Writer().bytes(next_hop.view()).take());
  } else {
    Writer reach;
    reach.u16(afi_of(next_hop.family)).u8(safi);
    reach.u8(next_hop.view().size()).bytes(next_hop.view()).u8(0).bytes(nlri.view());
    add(frame, attribute::mp_reach, reach.take());
  }

  add(frame, attribute::origin, {attributes.origin});
  if (attributes.as_path) {
    add_as_path(frame, *attributes.as_path, dialect.four_octet);
  }
  if (attributes.bgpsec_path) {
    frame.attributes.push_back({attribute::optional | attribute::extended_length,
                                dialect.profile.bgpsec_attribute,
                                encode_bgpsec_path(*attributes.bgpsec_path, dialect.profile)});
  }
  if (attributes.aggregator) {
    add_aggregator(frame, *attributes.aggregator, dialect.four_octet);
  }
  if (attributes.otc) {
    add_number(frame, attribute::otc, code(*attributes.otc));
  }
  add_number(frame, attribute::med, attributes.med);
  add_number(frame, attribute::local_pref, attributes.local_pref);
  add_number(frame, attribute::originator_id, attributes.originator_id);
  add_lists(frame, attributes);
  for (const std::uint8_t type : attributes.partial) {
    if (Attribute* each = frame.find(type)) {
      each->flags |= attribute::partial;
    }
  }
  std::ranges::copy(attributes.opaque, std::back_inserter(frame.attributes));

  // By type (RFC 4271 §5), but MP_REACH_NLRI first (RFC 7606 §5.1).
  std::ranges::sort(frame.attributes, {}, [](const Attribute& each) {
    return each.type == attribute::mp_reach ? -1 : each.type;
  });
  return frame;
}

Bytes encode_announcement(const Prefix& prefix, const PathAttributes& attributes,
                          const Address& next_hop, const Dialect& dialect) {
  return encode_update_frame(announcement_frame({&prefix, 1}, attributes, next_hop, dialect));
}

Bytes encode_withdrawal(const Prefix& prefix) {
  Writer nlri;
  write_nlri(nlri, prefix);

  UpdateFrame frame;
  if (prefix.family() == Family::ipv4 && !prefix.multicast) {
    frame.withdrawn = nlri.take();
  } else {
    add(frame, attribute::mp_unreach,
        Writer().u16(afi_of(prefix.family())).u8(prefix.safi()).bytes(nlri.view()).take());
  }
  return encode_update_frame(frame);
}

}  // namespace pathproof
