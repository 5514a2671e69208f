#include "speakers/wire/forms.h"

#include "speakers/wire/as_path.h"

namespace pathproof {
namespace {

// AFI (2) | SAFI (1); in MP_REACH_NLRI then Length of Next Hop (1) | Next Hop | Reserved (1)
constexpr std::size_t afi_and_safi_size = 3;

PrefixField multiprotocol_field(Attribute& each) {
  Reader reader(each.value, "a multiprotocol attribute");
  const std::optional<Family> family = family_of_afi(reader.u16());
  if (reader.u8() != safi_unicast || !family) {
    throw WireError("the family is not unicast IPv4 or IPv6");
  }
  const bool announces = each.type == attribute::mp_reach;
  if (announces) {
    reader.take(reader.u8() + 1U);
  }
  return {&each.value, each.value.size() - reader.remaining(), *family, announces};
}

Attribute unreach_of(Family family, ByteView prefixes) {
  return {attribute::optional, attribute::mp_unreach,
          Writer().u16(afi_of(family)).u8(safi_unicast).bytes(prefixes).take()};
}

}  // namespace

Bytes encode_open_in_parts(const Open& open, bool extended) {
  constexpr std::uint8_t version = 4;
  constexpr std::uint8_t of_capabilities = 2;
  constexpr std::uint8_t extended_marker = 255;

  Writer parameters;
  for (const Capability& each : open.capabilities) {
    const std::size_t size = each.value.size() + 2;
    parameters.u8(of_capabilities);
    extended ? parameters.u16(size) : parameters.u8(size);
    parameters.u8(each.code).u8(each.value.size()).bytes(each.value);
  }

  Writer body;
  body.u8(version).u16(code(open.my_as)).u16(open.hold_time).u32(open.identifier);
  const std::size_t size = parameters.view().size();
  extended ? body.u8(UINT8_MAX).u8(extended_marker).u16(size) : body.u8(size);
  return frame_message(MessageType::open, body.bytes(parameters.view()).view());
}

PrefixField prefix_field(UpdateFrame& frame) {
  for (const std::uint8_t type : {attribute::mp_reach, attribute::mp_unreach}) {
    if (Attribute* found = frame.find(type)) {
      return multiprotocol_field(*found);
    }
  }
  return {.octets = frame.nlri.empty() ? &frame.withdrawn : &frame.nlri,
          .announces = !frame.nlri.empty()};
}

void set_extended_length(UpdateFrame& frame, bool everywhere) {
  for (Attribute& each : frame.attributes) {
    each.flags &= static_cast<std::uint8_t>(~attribute::extended_length);
    each.flags |= everywhere ? attribute::extended_length : 0;
  }
}

void add_link_local_next_hop(UpdateFrame& frame) {
  constexpr std::size_t size = address_size(Family::ipv6);
  constexpr std::size_t end = afi_and_safi_size + 1 + size;
  Attribute* reach = frame.find(attribute::mp_reach);
  if (reach != nullptr && reach->value.size() > end && reach->value[afi_and_safi_size] == size) {
    const Address link_local = parse_address("fe80::1").value_or(Address());
    reach->value[afi_and_safi_size] = 2 * size;
    reach->value.insert(reach->value.begin() + end, link_local.octets.begin(),
                        link_local.octets.end());
  }
}

void withdraw_by_attribute(UpdateFrame& frame) {
  if (!frame.withdrawn.empty() && frame.find(attribute::mp_unreach) == nullptr) {
    frame.attributes.push_back(unreach_of(Family::ipv4, std::exchange(frame.withdrawn, {})));
  }
}

void add_withdrawal(UpdateFrame& frame, const Prefix& prefix) {
  Writer nlri;
  write_nlri(nlri, prefix);
  if (prefix.family() == Family::ipv4) {
    frame.withdrawn = nlri.take();
  } else {
    frame.attributes.push_back(unreach_of(prefix.family(), nlri.view()));
  }
}

void split_sequences(UpdateFrame& frame, bool four_octet) {
  constexpr std::size_t max_parts = 16;
  Attribute* path = frame.find(attribute::as_path);
  if (path == nullptr) {
    return;
  }

  const std::size_t as_size = four_octet ? 4 : 2;
  Writer split;
  for (Reader reader(path->value, "the AS path"); !reader.empty();) {
    const std::uint8_t type = reader.u8();
    std::size_t left = reader.u8();
    const bool sequence = type == code(SegmentType::sequence);
    const std::size_t most = sequence ? (left + max_parts - 1) / max_parts : left;
    for (bool first = true; std::exchange(first, false) || left > 0;) {
      const std::size_t count = std::min(left, most);
      split.u8(type).u8(count).bytes(reader.take(count * as_size));
      left -= count;
    }
  }
  path->value = split.take();
}

void set_trailing_bits(const PrefixField& field) {
  Bytes& octets = *field.octets;
  for (Reader reader(ByteView(octets).subspan(field.start), "a prefix"); !reader.empty();) {
    const unsigned used = read_nlri(reader, field.family).length % 8U;
    if (used != 0) {
      octets[octets.size() - reader.remaining() - 1] |= static_cast<std::uint8_t>(0xFFU >> used);
    }
  }
}

}  // namespace pathproof
