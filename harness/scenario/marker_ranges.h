// The prefixes of the routes that the harness sends to see how far a target has got.
#pragma once

#include "speakers/wire/prefix.h"

namespace pathproof {

// Marker n, from 1, is the nth prefix of `length` bits within `block`.
struct MarkerRange {
  Prefix block;
  std::uint8_t length = 0;

  // How many links it has markers for.
  [[nodiscard]] std::size_t capacity() const {
    constexpr int enough_bits = 24;
    return (std::size_t{1} << std::min(length - block.length, enough_bits)) - 1;
  }

  [[nodiscard]] Prefix of_link(std::uint32_t link) const {
    Prefix marker{block.address, length};
    unsigned bit = length;
    for (std::uint32_t number = link + 1; number != 0 && bit-- > block.length; number >>= 1U) {
      marker.address.octets.at(bit / 8) |=
          static_cast<std::uint8_t>((number & 1U) << (7 - bit % 8));
    }
    return marker;
  }

  bool operator==(const MarkerRange&) const = default;
};

// By default, host routes in the blocks for benchmarking (RFC 2544 and RFC 5180).
struct MarkerRanges {
  MarkerRange ipv4{{{Family::ipv4, {198, 19, 128}}, 17}, 32};
  MarkerRange ipv6{{{Family::ipv6, {0x20, 0x01, 0, 2, 0, 0, 0xFF, 0xFF}}, 112}, 128};

  [[nodiscard]] const MarkerRange& of(Family family) const {
    return family == Family::ipv4 ? ipv4 : ipv6;
  }
  [[nodiscard]] bool cover(const Prefix& prefix) const {
    return of(prefix.family()).block.covers(prefix);
  }

  bool operator==(const MarkerRanges&) const = default;
};

}  // namespace pathproof
