#pragma once

#include "speakers/wire/bytes.h"
#include "speakers/wire/text.h"

namespace pathproof {

enum class Asn : std::uint32_t {};

constexpr Asn as_zero{0};       // RFC 7607
constexpr Asn as_trans{23456};  // RFC 6793

constexpr bool needs_four_octets(Asn as) {
  return code(as) > UINT16_MAX;
}

// What stands for the AS in a two-octet field (RFC 6793 §4.2.2).
constexpr Asn two_octet(Asn as) {
  return needs_four_octets(as) ? as_trans : as;
}

std::string to_string(Asn as);

// Accepts 64500, AS64500, and asdot such as 1.10 (RFC 5396).
std::optional<Asn> parse_asn(std::string_view text);

}  // namespace pathproof
