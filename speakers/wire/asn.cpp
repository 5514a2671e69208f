#include "speakers/wire/asn.h"

namespace pathproof {

std::string to_string(Asn as) {
  return std::to_string(code(as));
}

std::optional<Asn> parse_asn(std::string_view text) {
  if (lowercase(text.substr(0, 2)) == "as") {
    text.remove_prefix(2);
  }

  const std::size_t dot = text.find('.');
  if (dot == std::string_view::npos) {
    const auto plain = parse_number(text);
    return plain ? std::optional(Asn{*plain}) : std::nullopt;
  }

  const auto high = parse_number(text.substr(0, dot), UINT16_MAX);
  const auto low = parse_number(text.substr(dot + 1), UINT16_MAX);
  return high && low ? std::optional(Asn{*high << 16U | *low}) : std::nullopt;
}

}  // namespace pathproof
