// AS_PATH verification with ASPA (draft-ietf-sidrops-aspa-verification-27 §5).
#pragma once

#include "speakers/rules/peering.h"
#include "speakers/rules/verdicts.h"
#include "speakers/wire/rpki.h"

namespace pathproof {

enum class Authorization : std::uint8_t { provider, no_attestation, not_provider };
constexpr auto keywords(Authorization /*tag*/) {
  return words("Provider+", "No Attestation", "Not Provider+");
}

// The ASPAs that apply to one family, in a flat hash table.
class AspaTable {
 public:
  AspaTable() : AspaTable({}, Family::ipv4) {}
  AspaTable(const std::map<AspaCustomer, std::vector<Asn>>& aspas, Family family);

  // The provider authorization function (§5.2).
  [[nodiscard]] Authorization authorized(Asn customer, Asn provider) const;
  // Ascending. Empty if the customer has no ASPA.
  [[nodiscard]] std::span<const Asn> providers_of(Asn customer) const;

 private:
  struct Slot {
    Asn customer{};
    std::uint32_t first = 0;  // Into providers_.
    std::uint32_t count = 0;  // 0 marks a free slot.
  };

  [[nodiscard]] std::size_t slot_of(Asn customer) const;

  std::vector<Slot> slots_;
  std::vector<Asn> providers_;
};

// §5.3
struct Ramps {
  std::size_t max_up_ramp = 0;
  std::size_t min_up_ramp = 0;
  std::size_t max_down_ramp = 0;
  std::size_t min_down_ramp = 0;
};

// `path` is a COMPRESSED_AS_PATH with the neighbour first, and not empty.
Ramps measure_ramps(std::span<const Asn> path, AspaDirection direction, const AspaTable& table);
AspaVerdict verdict_of(const Ramps& ramps, std::size_t n);

// How a route arrived, as far as verification needs to know.
struct AspaIngress {
  AspaDirection direction = AspaDirection::upstream;
  std::optional<Asn> neighbour;      // Must be first in the path. Nothing for a server's client.
  std::optional<Asn> removed_first;  // Taken off the path first, where the profile says so.
};

AspaDirection direction_from(Relation neighbour);
AspaIngress aspa_ingress(const Adjacency& from);

struct AspaResult {
  AspaVerdict verdict = AspaVerdict::invalid;
  std::string_view flaw;  // Why the ramps were not reached; empty if they were.
  std::vector<Asn> path;  // Compressed.
  Ramps ramps;
};

// §5.4 and §5.5
AspaResult verify_aspa(const AsPath& path, const AspaIngress& ingress, const AspaTable& table);

}  // namespace pathproof
