// Address families, addresses and prefixes.
#pragma once

#include <compare>

#include "speakers/wire/text_builder.h"

namespace pathproof {

enum class Family : std::uint8_t { ipv4, ipv6 };
constexpr auto keywords(Family /*tag*/) {
  return words("ipv4", "ipv6");
}

inline constexpr std::array all_families{Family::ipv4, Family::ipv6};
constexpr std::uint8_t safi_unicast = 1;
constexpr std::uint8_t safi_multicast = 2;

constexpr std::uint16_t afi_of(Family family) {
  return family == Family::ipv4 ? 1 : 2;
}
constexpr std::size_t address_size(Family family) {
  return family == Family::ipv4 ? 4 : 16;
}
constexpr unsigned max_length_of(Family family) {
  return family == Family::ipv4 ? 32 : 128;
}
std::optional<Family> family_of_afi(std::uint16_t afi);

struct Families {
  bool ipv4 = false;
  bool ipv6 = false;

  [[nodiscard]] bool has(Family family) const { return family == Family::ipv4 ? ipv4 : ipv6; }
  [[nodiscard]] bool any() const { return ipv4 || ipv6; }
  void add(Family family) { (family == Family::ipv4 ? ipv4 : ipv6) = true; }
  Families operator&(Families other) const { return {ipv4 && other.ipv4, ipv6 && other.ipv6}; }
  bool operator==(const Families&) const = default;
};

constexpr Families both_families{true, true};

struct Address {
  Family family = Family::ipv4;
  std::array<std::uint8_t, 16> octets{};  // An IPv4 address leaves the last 12 zero.

  [[nodiscard]] ByteView view() const { return ByteView(octets).first(address_size(family)); }
  // As a number of 128 bits, in two halves.
  [[nodiscard]] std::pair<std::uint64_t, std::uint64_t> halves() const {
    Reader reader(octets, "the address");
    const auto half = [&] {
      const std::uint64_t upper = reader.u32();
      return upper << 32U | reader.u32();
    };
    return {half(), half()};
  }
  auto operator<=>(const Address&) const = default;
};

constexpr Address localhost{Family::ipv4, {127, 0, 0, 1}};

Address read_address(Reader& reader, Family family);
Address ipv4_address(std::uint32_t value);
Address mapped_into_ipv6(const Address& ipv4);  // RFC 4291 §2.5.5.2
std::optional<Address> parse_address(std::string_view text);
std::string to_string(const Address& address);
void add_text(TextBuilder& text, const Address& address);

struct Endpoint {
  Address address;
  std::uint16_t port = 0;

  auto operator<=>(const Endpoint&) const = default;
};

std::string to_string(const Endpoint& endpoint);

struct Prefix {
  Address address;
  std::uint8_t length = 0;
  bool multicast = false;  // A route for it is of that SAFI, and apart from a unicast one.

  [[nodiscard]] Family family() const { return address.family; }
  [[nodiscard]] std::uint8_t safi() const { return multicast ? safi_multicast : safi_unicast; }
  // The first `bits` bits, with all later ones zero, as a unicast prefix.
  [[nodiscard]] Prefix truncated(unsigned bits) const;
  [[nodiscard]] bool covers(const Prefix& other) const;
  auto operator<=>(const Prefix&) const = default;
};

struct PrefixHash {
  std::size_t operator()(const Prefix& prefix) const noexcept;
};

// Throws std::invalid_argument with the cause. Host bits that are set are refused.
Prefix parse_prefix(std::string_view text);
std::string to_string(const Prefix& prefix);
void add_text(TextBuilder& text, const Prefix& prefix);

// The NLRI encoding (RFC 4760 §5). Reading keeps the trailing bits; `truncated` clears them.
Prefix read_nlri(Reader& reader, Family family);
void write_nlri(Writer& writer, const Prefix& prefix);

}  // namespace pathproof
