// An UPDATE as its three fields, with attributes left undecoded (RFC 4271 §4.3). This is the form
// in which a message is made wrong on purpose.
#pragma once

#include "speakers/wire/message.h"

namespace pathproof {

namespace attribute {
constexpr std::uint8_t origin = 1;
constexpr std::uint8_t as_path = 2;
constexpr std::uint8_t next_hop = 3;
constexpr std::uint8_t med = 4;
constexpr std::uint8_t local_pref = 5;
constexpr std::uint8_t atomic_aggregate = 6;
constexpr std::uint8_t aggregator = 7;
constexpr std::uint8_t communities = 8;
constexpr std::uint8_t originator_id = 9;
constexpr std::uint8_t cluster_list = 10;
constexpr std::uint8_t mp_reach = 14;
constexpr std::uint8_t mp_unreach = 15;
constexpr std::uint8_t as4_path = 17;
constexpr std::uint8_t as4_aggregator = 18;
constexpr std::uint8_t large_communities = 32;
constexpr std::uint8_t otc = 35;

constexpr std::uint8_t optional = 0x80;
constexpr std::uint8_t transitive = 0x40;
constexpr std::uint8_t partial = 0x20;
constexpr std::uint8_t extended_length = 0x10;
constexpr std::uint8_t optional_transitive = optional | transitive;
}  // namespace attribute

// The Optional and Transitive bits that a type must have; nothing for a type we do not know.
std::optional<std::uint8_t> required_flags(std::uint8_t type);

struct Attribute {
  std::uint8_t flags = 0;  // Extended Length is added where the value needs it.
  std::uint8_t type = 0;
  Bytes value;

  bool operator==(const Attribute&) const = default;
};

struct UpdateFrame {
  Bytes withdrawn;
  std::vector<Attribute> attributes;
  Bytes nlri;
  bool attributes_overrun = false;  // The last attribute does not fit the field (RFC 7606 §4).

  [[nodiscard]] const Attribute* find(std::uint8_t type) const;
  Attribute* find(std::uint8_t type);
};

// The same parts, where they stand in a message.
struct UpdateFields {
  ByteView withdrawn;
  ByteView attributes;
  ByteView nlri;
};

struct AttributeView {
  std::uint8_t flags = 0;
  std::uint8_t type = 0;
  ByteView value;
};

UpdateFields update_fields(ByteView message);  // Throws SessionError.

// Takes one off the front of `attributes`. Nothing if what is left is not a whole one.
[[gnu::always_inline]] inline std::optional<AttributeView> take_attribute(ByteView& attributes) {
  const bool extended = !attributes.empty() && (attributes[0] & attribute::extended_length) != 0;
  if (attributes.size() < (extended ? 4 : 3)) {
    return std::nullopt;
  }

  Reader reader(attributes, "an attribute");
  const std::uint8_t flags = reader.u8();
  const std::uint8_t type = reader.u8();
  const std::size_t length = extended ? reader.u16() : reader.u8();
  if (length > reader.remaining()) {
    return std::nullopt;
  }
  const ByteView value = reader.take(length);
  attributes = reader.rest();
  return AttributeView{flags, type, value};
}

UpdateFrame decode_update_frame(ByteView message);  // Throws SessionError.
Bytes encode_update_frame(const UpdateFrame& frame);

}  // namespace pathproof
