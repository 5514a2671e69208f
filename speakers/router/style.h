// How one session puts its messages on the wire, where the specifications leave it a choice. The
// variants of a scenario give these to the target's neighbours.
#pragma once

#include <set>

#include "speakers/rules/peering.h"

namespace pathproof {

// docs/variants.md says what each does, and which rule makes it legal.
enum class WireChoice : std::uint8_t {
  capabilities_reversed,
  parameter_for_each_capability,
  attributes_reversed,
  extended_length,
  short_length,
  split_sequences,
  prefix_before,
  prefix_after,
  withdrawal_beside,
  multiprotocol_withdrawals,
  link_local_next_hop,
  trailing_bits,
  reserved_bits,
  split_writes,
  joined_writes,
  passive_end_dials,
};

struct WireStyle {
  std::set<WireChoice> choices;
  std::uint32_t seed = 0;  // For where writes are split.
  // For each family, the block that the prefixes added to an UPDATE come from.
  std::vector<Prefix> spare_blocks;

  [[nodiscard]] bool has(WireChoice choice) const { return choices.contains(choice); }
  bool operator==(const WireStyle&) const = default;
};

Bytes styled_open(Open open, const WireStyle& style, const Profile& profile);

// Means for its prefixes what `update` means. What is wrong in it on purpose stays wrong, and an
// UPDATE that cannot be taken apart, or that would grow too large, is left as it is.
Bytes styled_update(ByteView update, const WireStyle& style, const Adjacency& to,
                    const std::array<Address, 2>& next_hops);

}  // namespace pathproof
