// The OPEN message (RFC 4271 §4.2) and its capabilities (RFC 5492).
#pragma once

#include "speakers/wire/asn.h"
#include "speakers/wire/message.h"
#include "speakers/wire/prefix.h"
#include "speakers/wire/profile.h"

namespace pathproof {

namespace capability {
constexpr std::uint8_t multiprotocol = 1;
constexpr std::uint8_t route_refresh = 2;
constexpr std::uint8_t extended_message = 6;
constexpr std::uint8_t role = 9;
constexpr std::uint8_t graceful_restart = 64;
constexpr std::uint8_t four_octet_as = 65;
constexpr std::uint8_t add_path = 69;
}  // namespace capability

// The values are those of RFC 9234 §4.1.
enum class Role : std::uint8_t { provider, route_server, rs_client, customer, peer };
constexpr auto keywords(Role /*tag*/) {
  return words("provider", "route-server", "rs-client", "customer", "peer");
}

struct Capability {
  std::uint8_t code = 0;
  Bytes value;

  bool operator==(const Capability&) const = default;
};

// Version (4 bits) | Dir (1) | Unassigned (3) | AFI (16), RFC 8205 §2.1
enum class Direction : std::uint8_t { receive = 0x00, send = 0x08 };
constexpr std::size_t bgpsec_capability_size = 3;
constexpr std::uint8_t bgpsec_capability_unassigned = 0x07;

Capability multiprotocol_capability(Family family, std::uint8_t safi = safi_unicast);
Capability bgpsec_capability(Direction direction, Family family, const Profile& profile);

// My AS (2) | Hold Time (2) | BGP Identifier (4) | Optional Parameters
struct Open {
  Asn my_as{};
  std::uint16_t hold_time = 0;
  std::uint32_t identifier = 0;
  std::vector<Capability> capabilities;

  // The four-octet AS if there is one, else My AS.
  [[nodiscard]] Asn as() const;
  [[nodiscard]] bool has(std::uint8_t capability_code) const;
  // The families of its multiprotocol capabilities with that SAFI.
  [[nodiscard]] Families multiprotocol(std::uint8_t safi = safi_unicast) const;
  // The families for which it offers BGPsec version 0.
  [[nodiscard]] Families bgpsec(Direction direction, const Profile& profile) const;
  // As sent: a value may be one that no Role has.
  [[nodiscard]] std::vector<Role> roles() const;

  bool operator==(const Open&) const = default;
};

// The keywords for what an OPEN offers, such as `bgpsec-send-ipv6` and `role-peer`.
std::vector<std::string> capability_words(const Open& open, const Profile& profile);
std::vector<std::string> all_capability_words();

Open decode_open(ByteView message);  // Throws SessionError.
Bytes encode_open(const Open& open);

}  // namespace pathproof
