// The incidental choices in a scenario, on which no right result depends.
#pragma once

#include <memory>

#include "speakers/router/style.h"

namespace pathproof {

struct Scenario;

// Where one change implies another, it comes later.
enum class Change : std::uint8_t {
  four_octet_ases,
  high_ases,
  alike_ases,
  mixed_ases,
  other_family,
  odd_lengths,
  short_signatures,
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
  rtr_reserved_bits,
  split_writes,
  joined_writes,
  target_dials,
  rtr_split_writes,
  rtr_serial_wrap,
  rtr_serial_sign,
};

constexpr auto keywords(Change /*tag*/) {
  return words(
      "four-octet-ases", "high-ases", "alike-ases", "mixed-ases", "other-family", "odd-lengths",
      "short-signatures", "capabilities-reversed", "parameter-for-each-capability",
      "attributes-reversed", "extended-length", "short-length", "split-sequences", "prefix-before",
      "prefix-after", "withdrawal-beside", "multiprotocol-withdrawals", "link-local-next-hop",
      "trailing-bits", "reserved-bits", "rtr-reserved-bits", "split-writes", "joined-writes",
      "target-dials", "rtr-split-writes", "rtr-serial-wrap", "rtr-serial-sign");
}

using Changes = std::set<Change>;

enum class ChangeGroup : std::uint8_t { numbers, family, encoding, transport };
constexpr auto keywords(ChangeGroup /*tag*/) {
  return words("numbers", "family", "encoding", "transport");
}

ChangeGroup group_of(Change change);
// For a reader: "the neighbours send attributes in descending order (RFC 4271 §5)".
std::string_view meaning_of(Change change);
// From the names of changes and of groups. Throws std::invalid_argument, with the nearest name.
Changes changes_from(std::string_view list);

// Those that the target's neighbours carry out.
std::set<WireChoice> wire_choices_in(const Changes& changes);
// Whether it is only about how they write their messages, so that a scenario can ask for it.
bool is_neighbours_encoding(Change change);

// What makes a scenario a variant of another.
struct Variation {
  std::shared_ptr<const Scenario> plain;  // Null for a scenario as it was written.
  std::string name;                       // What its id has after the plain one's and a "+".
  Changes changes;
  std::string legend;  // Which numbers stand for which of the file's.
  WireStyle style;     // Of the target's neighbours. A plain scenario may have one too.
};

}  // namespace pathproof
