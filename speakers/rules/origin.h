// Route origin validation (RFC 6811 §2).
#pragma once

#include <bitset>
#include <unordered_map>

#include "speakers/rules/verdicts.h"
#include "speakers/wire/rpki.h"

namespace pathproof {

// The Route Origin ASN. Nothing is the RFC's NONE, for a path that ends in an AS_SET.
std::optional<Asn> origin_of(const AsPath& path, Asn own_as);

class RoaTable {
 public:
  RoaTable() = default;
  explicit RoaTable(const std::set<Roa>& roas);

  [[nodiscard]] std::vector<Roa> covering(const Prefix& prefix) const;
  [[nodiscard]] std::vector<Roa> within(const Prefix& prefix) const;  // Reads the whole table.
  [[nodiscard]] OriginVerdict validate(const Prefix& prefix, std::optional<Asn> origin) const;

 private:
  std::unordered_multimap<Prefix, Roa, PrefixHash> by_prefix_;
  std::bitset<max_length_of(Family::ipv6) + 1> lengths_;
};

}  // namespace pathproof
