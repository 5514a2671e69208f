#include "speakers/wire/update_frame.h"

namespace pathproof {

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

UpdateFields update_fields(ByteView message) {
  try {
    Reader reader(body_of(message), "the UPDATE");
    return {reader.take(reader.u16()), reader.take(reader.u16()), reader.rest()};
  } catch (const WireError& error) {
    throw SessionError(notify::malformed_attribute_list, error.what());  // RFC 7606 §3 b
  }
}

UpdateFrame decode_update_frame(ByteView message) {
  auto [withdrawn, attributes, nlri] = update_fields(message);
  UpdateFrame frame{{withdrawn.begin(), withdrawn.end()}, {}, {nlri.begin(), nlri.end()}};
  while (const auto each = take_attribute(attributes)) {
    frame.attributes.push_back({each->flags, each->type, {each->value.begin(), each->value.end()}});
  }
  frame.attributes_overrun = !attributes.empty();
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
