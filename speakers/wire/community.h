// Communities (RFC 1997) and large communities (RFC 8092).
#pragma once

#include "speakers/wire/bytes.h"
#include "speakers/wire/text.h"

namespace pathproof {

struct Community {
  std::uint16_t high = 0;
  std::uint16_t low = 0;

  auto operator<=>(const Community&) const = default;
};

constexpr Community no_export{0xFFFF, 0xFF01};
constexpr Community no_advertise{0xFFFF, 0xFF02};
constexpr Community no_export_subconfed{0xFFFF, 0xFF03};

struct LargeCommunity {
  std::uint32_t administrator = 0;
  std::uint32_t first = 0;
  std::uint32_t second = 0;

  auto operator<=>(const LargeCommunity&) const = default;
};

// The value of the attribute, in its order and with its repeats. An empty one is a WireError.
std::vector<Community> decode_communities(ByteView value);
std::vector<LargeCommunity> decode_large_communities(ByteView value);
Bytes encode_communities(const std::vector<Community>& communities);
Bytes encode_communities(const std::vector<LargeCommunity>& communities);

// Text form: 64500:1 or a well-known name such as no-export, and 64500:1:2. Parsing throws
// std::invalid_argument with the cause.
Community parse_community(std::string_view text);
LargeCommunity parse_large_community(std::string_view text);
std::string to_string(Community community);
std::string to_string(const LargeCommunity& community);

}  // namespace pathproof
