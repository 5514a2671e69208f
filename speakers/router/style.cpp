#include "speakers/router/style.h"

#include <map>

#include "speakers/wire/forms.h"

namespace pathproof {
namespace {

constexpr std::uint8_t unused_attribute_flags = 0x0F;  // RFC 4271 §4.3

// The block's first prefix that is `longer` by so many bits.
std::optional<Prefix> spare_prefix(const WireStyle& style, Family family, unsigned longer) {
  const auto block = std::ranges::find(style.spare_blocks, family, &Prefix::family);
  if (block == style.spare_blocks.end() || block->length + longer > max_length_of(family)) {
    return std::nullopt;
  }
  return Prefix{block->address, static_cast<std::uint8_t>(block->length + longer)};
}

void insert_prefix(const PrefixField& field, std::size_t at, const std::optional<Prefix>& prefix) {
  if (prefix) {
    Writer nlri;
    write_nlri(nlri, *prefix);
    field.octets->insert(field.octets->begin() + static_cast<std::ptrdiff_t>(at),
                         nlri.view().begin(), nlri.view().end());
  }
}

// The least that the neighbour will take as a route.
PathAttributes own_route(const Adjacency& to) {
  PathAttributes attributes;
  AsPath path;
  if (!to.peering.internal()) {
    path.prepend(to.negotiated.local_as, 1,
                 to.peering.external() ? SegmentType::sequence : SegmentType::confed_sequence);
  }
  attributes.as_path = path;
  if (!to.peering.external()) {
    attributes.local_pref = default_local_pref;
  }
  return attributes;
}

// RFC 7606 §5.1 has a receiver take these fields in any combination.
void mix_in_the_opposite(UpdateFrame& frame, const Prefix& spare, bool announces,
                         const Adjacency& to, const Address& next_hop) {
  if (announces) {
    if (frame.withdrawn.empty() && frame.find(attribute::mp_unreach) == nullptr) {
      add_withdrawal(frame, spare);
    }
    return;
  }
  UpdateFrame mixed = announcement_frame({&spare, 1}, own_route(to), next_hop, to.dialect());
  mixed.withdrawn = std::move(frame.withdrawn);
  std::ranges::move(frame.attributes, std::back_inserter(mixed.attributes));
  frame = std::move(mixed);
}

void restyle_prefixes(UpdateFrame& frame, const WireStyle& style, const Adjacency& to,
                      const std::array<Address, 2>& next_hops) {
  const PrefixField field = prefix_field(frame);
  if (field.octets->size() == field.start) {
    return;  // End-of-RIB
  }

  // A signed UPDATE has one prefix, whose trailing bits are 0 (RFC 8205 §4.1 and §4.2).
  if (frame.find(to.peering.profile.bgpsec_attribute) == nullptr) {
    if (style.has(WireChoice::prefix_before)) {
      insert_prefix(field, field.start, spare_prefix(style, field.family, 0));
    }
    if (style.has(WireChoice::prefix_after)) {
      insert_prefix(field, field.octets->size(), spare_prefix(style, field.family, 1));
    }
    if (style.has(WireChoice::trailing_bits)) {
      set_trailing_bits(field);
    }
  }

  if (const auto spare = spare_prefix(style, field.family, 2);
      spare && style.has(WireChoice::withdrawal_beside)) {
    mix_in_the_opposite(frame, *spare, field.announces, to, next_hops.at(code(field.family)));
  }
  // BGPsec in IPv4 shows that both sides have the multiprotocol capability for it.
  if (style.has(WireChoice::multiprotocol_withdrawals) && to.negotiated.bgpsec_send.ipv4) {
    withdraw_by_attribute(frame);
  }
}

void restyle_attributes(UpdateFrame& frame, const WireStyle& style, const Adjacency& to) {
  if (style.has(WireChoice::split_sequences)) {
    split_sequences(frame, to.negotiated.four_octet);
  }
  if (style.has(WireChoice::link_local_next_hop)) {
    add_link_local_next_hop(frame);
  }
  if (style.has(WireChoice::extended_length) || style.has(WireChoice::short_length)) {
    set_extended_length(frame, style.has(WireChoice::extended_length));
  }
  if (style.has(WireChoice::reserved_bits)) {
    for (Attribute& each : frame.attributes) {
      each.flags |= unused_attribute_flags;
    }
  }

  // Of two attributes of one type the first counts (RFC 7606 §3), so those keep their order.
  if (style.has(WireChoice::attributes_reversed)) {
    std::multimap<int, Attribute, std::greater<>> by_type;
    for (Attribute& each : frame.attributes) {
      by_type.emplace(each.type == attribute::mp_reach ? -1 : each.type, std::move(each));
    }
    std::ranges::transform(by_type, frame.attributes.begin(),
                           [](auto& entry) { return std::move(entry.second); });
  }
}

}  // namespace

Bytes styled_open(Open open, const WireStyle& style, const Profile& profile) {
  if (style.has(WireChoice::capabilities_reversed)) {
    std::ranges::reverse(open.capabilities);
  }
  for (Capability& each : open.capabilities) {
    if (style.has(WireChoice::reserved_bits) && each.code == profile.bgpsec_capability &&
        each.value.size() == bgpsec_capability_size) {
      each.value[0] |= bgpsec_capability_unassigned;
    }
  }
  return style.has(WireChoice::parameter_for_each_capability) ? encode_open_in_parts(open, false)
                                                              : encode_open(open);
}

Bytes styled_update(ByteView update, const WireStyle& style, const Adjacency& to,
                    const std::array<Address, 2>& next_hops) {
  try {
    UpdateFrame frame = decode_update_frame(update);
    restyle_prefixes(frame, style, to, next_hops);
    restyle_attributes(frame, style, to);
    Bytes styled = encode_update_frame(frame);
    if (!frame.attributes_overrun &&
        std::max(styled.size(), update.size()) <= to.negotiated.max_send_size) {
      return styled;
    }
  } catch (const WireError&) {  // NOLINT(bugprone-empty-catch): it then goes as it is
  }
  return {update.begin(), update.end()};
}

}  // namespace pathproof
