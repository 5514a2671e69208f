#include "harness/formats/rib_entry.h"

#include "speakers/wire/update_frame.h"

namespace pathproof {
namespace {

// Where an UPDATE with no withdrawn routes has its attributes.
constexpr std::size_t attributes_start = header_size + 4;

void write_all_but_multiprotocol(Writer& update, ByteView attributes) {
  ByteView unwritten = attributes;
  while (!attributes.empty()) {
    const std::size_t from_here = attributes.size();
    const std::optional<AttributeView> each = take_attribute(attributes);
    if (!each) {
      throw WireError("an attribute is cut short");
    }
    if (each->type == attribute::mp_reach || each->type == attribute::mp_unreach) {
      update.bytes(unwritten.first(unwritten.size() - from_here));
      unwritten = attributes;
    }
  }
  update.bytes(unwritten);
}

// An MP_REACH_NLRI up to its prefixes, with a next hop of zeros and a length that is to be set.
Bytes reach_start(Family family) {
  Writer reach;
  reach.u8(attribute::optional).u8(attribute::mp_reach).u8(0);
  reach.u16(afi_of(family)).u8(safi_unicast).u8(address_size(family));
  return reach.bytes(Address{family}.view()).u8(0).take();
}

void set_length(Bytes& update, std::size_t at, std::size_t length) {
  update.at(at) = static_cast<std::uint8_t>(length >> 8U);
  update.at(at + 1) = static_cast<std::uint8_t>(length);
}

}  // namespace

// An entry's MP_REACH_NLRI has only the next hop (RFC 6396 §4.3.4), or in some writers' files all
// of what was received. Either way it gives place to one with the entry's prefix alone.
Bytes rib_entry_update(const Prefix& prefix, ByteView attributes,
                       std::optional<std::uint32_t> path_id) {
  static const Bytes empty_update = encode_update_frame({});
  static const std::array reach_starts{reach_start(Family::ipv4), reach_start(Family::ipv6)};

  Writer writer;
  write_all_but_multiprotocol(writer.bytes(empty_update), attributes);
  const std::size_t reach_length_at = writer.view().size() + 2;
  writer.bytes(reach_starts.at(code(prefix.family())));
  if (path_id) {
    writer.u32(*path_id);
  }
  write_nlri(writer, prefix.truncated(prefix.length));

  Bytes update = writer.take();
  if (update.size() > max_extended_message_size) {
    throw WireError("its attributes are too long for an UPDATE");
  }
  set_length(update, marker_size, update.size());
  set_length(update, attributes_start - 2, update.size() - attributes_start);
  update.at(reach_length_at) = static_cast<std::uint8_t>(update.size() - reach_length_at - 1);
  return update;
}

}  // namespace pathproof
