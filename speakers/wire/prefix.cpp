#include "speakers/wire/prefix.h"

#include <arpa/inet.h>

#include <bit>

namespace pathproof {
namespace {

int socket_family(Family family) {
  return family == Family::ipv4 ? AF_INET : AF_INET6;
}

std::size_t octets_for(unsigned bits) {
  return (bits + 7) / 8;
}

// RFC 5952 §4: the first of the longest runs of two or more zero groups is left out. This is many
// times as fast as inet_ntop, which uses printf.
void add_ipv6_groups(TextBuilder& text, const Address& address) {
  std::array<std::uint16_t, 8> groups{};
  Reader reader(address.octets, "the address");
  std::size_t gap_start = groups.size();
  std::size_t gap_size = 1;
  for (std::size_t i = 0, zeros = 0; i < groups.size(); ++i) {
    groups[i] = reader.u16();
    zeros = groups[i] == 0 ? zeros + 1 : 0;
    if (zeros > gap_size) {
      gap_start = i + 1 - zeros;
      gap_size = zeros;
    }
  }

  for (std::size_t i = 0; i < groups.size(); ++i) {
    if (i == gap_start) {
      text.add("::");
      i += gap_size - 1;
      continue;
    }
    if (i > 0 && i != gap_start + gap_size) {
      text.add(":");
    }
    text.add_hexadecimal(groups[i]);
  }
}

}  // namespace

std::optional<Family> family_of_afi(std::uint16_t afi) {
  for (const Family family : all_families) {
    if (afi_of(family) == afi) {
      return family;
    }
  }
  return std::nullopt;
}

Address read_address(Reader& reader, Family family) {
  Address address{family};
  std::ranges::copy(reader.take(address_size(family)), address.octets.begin());
  return address;
}

Address ipv4_address(std::uint32_t value) {
  const std::uint32_t wire = htonl(value);
  Address address;
  std::memcpy(address.octets.data(), &wire, sizeof wire);
  return address;
}

std::optional<Address> parse_address(std::string_view text) {
  Address address{text.find(':') == std::string_view::npos ? Family::ipv4 : Family::ipv6};
  const std::string terminated(text);
  if (inet_pton(socket_family(address.family), terminated.c_str(), address.octets.data()) != 1) {
    return std::nullopt;
  }
  return address;
}

Address mapped_into_ipv6(const Address& ipv4) {
  return parse_address("::ffff:" + to_string(ipv4)).value_or(Address());
}

std::string to_string(const Address& address) {
  return built_text(address);
}

void add_text(TextBuilder& text, const Address& address) {
  const auto& octets = address.octets;
  if (address.family == Family::ipv4) {
    text.add(octets[0], ".", octets[1], ".", octets[2], ".", octets[3]);
  } else if (address.halves().first != 0) {
    add_ipv6_groups(text, address);
  } else {  // It may hold an IPv4 address.
    std::array<char, INET6_ADDRSTRLEN> letters{};
    text.add(inet_ntop(AF_INET6, octets.data(), letters.data(), letters.size()));
  }
}

std::string to_string(const Endpoint& endpoint) {
  return endpoint.address.family == Family::ipv4
             ? fmt::format("{}:{}", endpoint.address, endpoint.port)
             : fmt::format("[{}]:{}", endpoint.address, endpoint.port);
}

Prefix Prefix::truncated(unsigned bits) const {
  static constexpr auto masks = [] {
    std::array<decltype(Address::octets), max_length_of(Family::ipv6) + 1> all{};
    for (std::size_t bit = 0; bit + 1 < all.size(); ++bit) {
      all[bit + 1] = all[bit];
      all[bit + 1][bit / 8] |= static_cast<std::uint8_t>(0x80U >> (bit % 8));
    }
    return all;
  }();

  Prefix result{{family(), masks.at(bits)}, static_cast<std::uint8_t>(bits)};
  for (std::size_t i = 0; i < address.octets.size(); ++i) {
    result.address.octets[i] &= address.octets[i];
  }
  return result;
}

bool Prefix::covers(const Prefix& other) const {
  return length <= other.length && other.truncated(length) == *this;
}

std::size_t PrefixHash::operator()(const Prefix& prefix) const noexcept {
  constexpr std::uint64_t golden_ratio = 0x9E3779B97F4A7C15;
  const auto [high, low] = std::bit_cast<std::array<std::uint64_t, 2>>(prefix.address.octets);
  const std::uint64_t mixed = ((high * golden_ratio) ^ low) * golden_ratio + prefix.length;
  return mixed ^ (mixed >> 32U);
}

Prefix parse_prefix(std::string_view text) {
  const std::size_t slash = text.find('/');
  const auto address = parse_address(text.substr(0, slash));
  if (slash == std::string_view::npos || !address) {
    throw std::invalid_argument(
        fmt::format("'{}' is not a prefix such as 192.0.2.0/24 or 2001:db8::/32", text));
  }

  const unsigned max = max_length_of(address->family);
  const auto length = parse_number(text.substr(slash + 1), max);
  if (!length) {
    throw std::invalid_argument(fmt::format("the length of '{}' must be 0 to {}", text, max));
  }

  const Prefix prefix{*address, static_cast<std::uint8_t>(*length)};
  if (prefix != prefix.truncated(*length)) {
    throw std::invalid_argument(
        fmt::format("'{}' has host bits set; did you mean {}?", text, prefix.truncated(*length)));
  }
  return prefix;
}

std::string to_string(const Prefix& prefix) {
  return built_text(prefix);
}

void add_text(TextBuilder& text, const Prefix& prefix) {
  text.add(prefix.address, "/", prefix.length);
  if (prefix.multicast) {
    text.add(" (multicast)");
  }
}

Prefix read_nlri(Reader& reader, Family family) {
  Prefix prefix{{family}, reader.u8()};
  if (prefix.length > max_length_of(family)) {
    throw WireError(fmt::format("an {} prefix has length {}", family, prefix.length));
  }
  std::ranges::copy(reader.take(octets_for(prefix.length)), prefix.address.octets.begin());
  return prefix;
}

void write_nlri(Writer& writer, const Prefix& prefix) {
  writer.u8(prefix.length).bytes(prefix.address.view().first(octets_for(prefix.length)));
}

}  // namespace pathproof
