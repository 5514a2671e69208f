// Route origin validation (RFC 6811 §2).
#pragma once

#include "speakers/rules/verdicts.h"
#include "speakers/wire/rpki.h"

namespace pathproof {

// The Route Origin ASN. Nothing is the RFC's NONE, for a path that ends in an AS_SET.
std::optional<Asn> origin_of(const AsPath& path, Asn own_as);

// `covering` is the ROAs that cover the prefix.
OriginVerdict verdict_by_roas(const Prefix& prefix, std::optional<Asn> origin,
                              std::span<const Roa> covering);

// Each list that it gives is in ascending order.
class RoaTable {
 public:
  RoaTable() = default;
  explicit RoaTable(const std::set<Roa>& roas);

  [[nodiscard]] std::vector<Roa> covering(const Prefix& prefix) const;
  // The same, into a list that is used again.
  void find_covering(const Prefix& prefix, std::vector<Roa>& found) const;
  [[nodiscard]] std::vector<Roa> within(const Prefix& prefix) const;  // Reads the whole table.
  [[nodiscard]] OriginVerdict validate(const Prefix& prefix, std::optional<Asn> origin) const;

 private:
  struct Entry {
    Roa roa;
    std::uint32_t wider_end = 0;  // Just past the last ROA that covers this one and is shorter.
  };

  // Just past the last ROA before `end` that covers the prefix, or 0. None before `end` may start
  // after the prefix does.
  [[nodiscard]] std::size_t covering_end(const Prefix& prefix, std::size_t end) const;

  std::vector<Entry> sorted_;
};

}  // namespace pathproof
