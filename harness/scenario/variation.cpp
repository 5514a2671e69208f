#include "harness/scenario/variation.h"

#include <map>

#include "harness/files/fields.h"

namespace pathproof {

std::set<WireChoice> wire_choices_in(const Changes& changes) {
  static const std::map<Change, WireChoice> choices{
      {Change::capabilities_reversed, WireChoice::capabilities_reversed},
      {Change::parameter_for_each_capability, WireChoice::parameter_for_each_capability},
      {Change::attributes_reversed, WireChoice::attributes_reversed},
      {Change::extended_length, WireChoice::extended_length},
      {Change::short_length, WireChoice::short_length},
      {Change::split_sequences, WireChoice::split_sequences},
      {Change::prefix_before, WireChoice::prefix_before},
      {Change::prefix_after, WireChoice::prefix_after},
      {Change::withdrawal_beside, WireChoice::withdrawal_beside},
      {Change::multiprotocol_withdrawals, WireChoice::multiprotocol_withdrawals},
      {Change::link_local_next_hop, WireChoice::link_local_next_hop},
      {Change::trailing_bits, WireChoice::trailing_bits},
      {Change::reserved_bits, WireChoice::reserved_bits},
      {Change::split_writes, WireChoice::split_writes},
      {Change::joined_writes, WireChoice::joined_writes},
      {Change::target_dials, WireChoice::passive_end_dials}};

  std::set<WireChoice> chosen;
  for (const auto& [change, choice] : choices) {
    if (changes.contains(change)) {
      chosen.insert(choice);
    }
  }
  return chosen;
}

bool is_neighbours_encoding(Change change) {
  return change != Change::target_dials && !wire_choices_in({change}).empty();
}

ChangeGroup group_of(Change change) {
  if (change < Change::other_family) {
    return ChangeGroup::numbers;
  }
  if (change < Change::short_signatures) {
    return ChangeGroup::family;
  }
  return change < Change::split_writes ? ChangeGroup::encoding : ChangeGroup::transport;
}

std::string_view meaning_of(Change change) {
  constexpr auto meanings = words(
      "every AS needs four octets", "every AS is above 2^31", "all ASes agree in their low 16 bits",
      "ASes of two and four octets are mixed", "IPv4 and IPv6 are swapped",
      "prefixes end inside an octet", "a signature's DER is shorter than usual (RFC 8608 §4)",
      "an OPEN lists its capabilities in reverse (RFC 5492 §4)",
      "each capability has an Optional Parameter of its own (RFC 5492 §4)",
      "attributes come in descending order (RFC 4271 §5, RFC 7606 §5.1)",
      "every attribute has the Extended Length flag (RFC 4271 §4.3)",
      "a short BGPsec_PATH lacks the Extended Length flag (RFC 4271 §4.3)",
      "an AS_SEQUENCE comes in several segments (RFC 4271 §4.3)",
      "an UPDATE has another prefix first (RFC 4271 §4.3)",
      "an UPDATE has another prefix last (RFC 4271 §4.3)",
      "an UPDATE both announces and withdraws (RFC 7606 §5.1)",
      "IPv4 is withdrawn in MP_UNREACH_NLRI (RFC 4760 §4)",
      "an IPv6 next hop has a link-local address too (RFC 2545 §3)",
      "the bits that follow a prefix are set (RFC 4271 §4.3)",
      "unused bits of attribute flags and the BGPsec capability are set (RFC 4271 §4.3, RFC 8205 "
      "§2.1)",
      "reserved fields of RTR are set (RFC 8210 §5)", "BGP messages arrive in two parts",
      "several BGP messages arrive in one segment", "the target opens the connections",
      "RTR PDUs arrive in several parts", "the cache's serial number wraps (RFC 8210 §5.1)",
      "the cache's serial number passes 2^31");
  static_assert(meanings.size() == keywords(Change{}).size());
  return meanings.at(code(change));
}

Changes changes_from(std::string_view list) {
  std::vector<std::string> names = keywords_of<ChangeGroup>();
  std::ranges::copy(keywords_of<Change>(), std::back_inserter(names));

  Changes changes;
  for (const std::string& word : split_list(list)) {
    const std::string& name = names[choice_from(word, names)];
    for (std::uint8_t number = 0; number < keywords(Change{}).size(); ++number) {
      const Change change{number};
      if (name == to_string(change) || name == to_string(group_of(change))) {
        changes.insert(change);
      }
    }
  }
  return changes;
}

}  // namespace pathproof
