#include "speakers/wire/update_frame.h"

namespace pathproof {
namespace {

Attribute read_attribute(Reader& reader) {
  const std::uint8_t flags = reader.u8();
  const std::uint8_t type = reader.u8();
  const std::size_t length = (flags & attribute::extended_length) != 0 ? reader.u16() : reader.u8();
  return {flags, type, reader.copy(length)};
}

}  // namespace

std::optional<std::uint8_t> required_flags(std::uint8_t type) {
  switch (type) {
    case attribute::origin:
    case attribute::as_path:
    case attribute::next_hop:
    case attribute::local_pref:
    case attribute::atomic_aggregate:
      return attribute::transitive;
    case attribute::med:
    case attribute::originator_id:
    case attribute::cluster_list:
    case attribute::mp_reach:
    case attribute::mp_unreach:
      return attribute::optional;
    case attribute::aggregator:
    case attribute::communities:
    case attribute::as4_path:
    case attribute::as4_aggregator:
    case attribute::large_communities:
    case attribute::otc:
      return attribute::optional_transitive;
    default:
      return std::nullopt;
  }
}

const Attribute* UpdateFrame::find(std::uint8_t type) const {
  const auto found = std::ranges::find(attributes, type, &Attribute::type);
  return found == attributes.end() ? nullptr : &*found;
}

Attribute* UpdateFrame::find(std::uint8_t type) {
  const auto found = std::ranges::find(attributes, type, &Attribute::type);
  return found == attributes.end() ? nullptr : &*found;
}

UpdateFrame decode_update_frame(ByteView message) {
  UpdateFrame frame;
  ByteView attributes;
  try {
    Reader reader(body_of(message), "the UPDATE");
    frame.withdrawn = reader.copy(reader.u16());
    attributes = reader.take(reader.u16());
    frame.nlri = reader.copy(reader.remaining());
  } catch (const WireError& error) {
    throw SessionError(notify::malformed_attribute_list, error.what());  // RFC 7606 §3 b
  }

  constexpr std::size_t usual_attributes = 8;
  frame.attributes.reserve(usual_attributes);
  try {
    for (Reader reader(attributes, "an attribute"); !reader.empty();) {
      frame.attributes.push_back(read_attribute(reader));
    }
  } catch (const WireError&) {
    frame.attributes_overrun = true;
  }
  return frame;
}

Bytes encode_update_frame(const UpdateFrame& frame) {
  Writer attributes;
  for (const Attribute& each : frame.attributes) {
    if (each.value.size() > UINT8_MAX || (each.flags & attribute::extended_length) != 0) {
      attributes.u8(each.flags | attribute::extended_length).u8(each.type).u16(each.value.size());
    } else {
      attributes.u8(each.flags).u8(each.type).u8(each.value.size());
    }
    attributes.bytes(each.value);
  }

  Writer body;
  body.u16(frame.withdrawn.size()).bytes(frame.withdrawn);
  body.u16(attributes.view().size()).bytes(attributes.view());
  return frame_message(MessageType::update, body.bytes(frame.nlri).view());
}

}  // namespace pathproof
