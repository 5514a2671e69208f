// What a router concludes about a route.
#pragma once

#include "speakers/wire/text.h"

namespace pathproof {

// The values line up, so that one encoding shows any of the three: good, undecided, bad.
enum class BgpsecVerdict : std::uint8_t { valid, unsigned_path, not_valid };
constexpr auto keywords(BgpsecVerdict /*tag*/) {
  return words("valid", "unsigned", "not-valid");
}

enum class AspaVerdict : std::uint8_t { valid, unknown, invalid };
constexpr auto keywords(AspaVerdict /*tag*/) {
  return words("valid", "unknown", "invalid");
}

enum class OriginVerdict : std::uint8_t { valid, not_found, invalid };
constexpr auto keywords(OriginVerdict /*tag*/) {
  return words("valid", "not-found", "invalid");
}

struct Verdicts {
  std::optional<AspaVerdict> aspa;  // Not for iBGP.
  OriginVerdict origin = OriginVerdict::not_found;
  BgpsecVerdict bgpsec = BgpsecVerdict::unsigned_path;

  bool operator==(const Verdicts&) const = default;
};

}  // namespace pathproof
