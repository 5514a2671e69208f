// Path attributes that are mishandled only in a rare form or combination.
#include "speakers/defects/kinds.h"

namespace pathproof {
namespace {

bool mark_with_member_as(const decltype(Behaviour::otc_egress)& egress, std::optional<Asn>& otc,
                         const Adjacency& to) {
  const bool marked_before = otc.has_value();
  const bool goes = egress(otc, to);
  if (otc && !marked_before && to.peering.confederation && to.peering.external()) {
    otc = to.peering.global_as;
  }
  return goes;
}

void trim_overlong_otc(UpdateFrame& frame) {
  if (Attribute* otc = frame.find(attribute::otc);
      otc != nullptr && otc->value.size() > sizeof(Asn)) {
    otc->value.resize(sizeof(Asn));
  }
}

// A second MP_REACH_NLRI or MP_UNREACH_NLRI still ends the session.
void keep_last_of_each_type(UpdateFrame& frame) {
  std::vector<Attribute> kept;
  for (const Attribute& each : frame.attributes) {
    if (each.type != attribute::mp_reach && each.type != attribute::mp_unreach) {
      std::erase_if(kept, [&](const Attribute& earlier) { return earlier.type == each.type; });
    }
    kept.push_back(each);
  }
  frame.attributes = std::move(kept);
}

// With AS4_AGGREGATOR out of the way, AGGREGATOR stands and nothing stops the paths from merging.
void ignore_only_as4_aggregator(UpdateFrame& frame) {
  constexpr std::size_t two_octet_aggregator_size = 6;
  const Attribute* aggregator = frame.find(attribute::aggregator);
  if (aggregator != nullptr && aggregator->value.size() == two_octet_aggregator_size &&
      Asn{Reader(aggregator->value, "AGGREGATOR").u16()} != as_trans) {
    std::erase_if(frame.attributes,
                  [](const Attribute& each) { return each.type == attribute::as4_aggregator; });
  }
}

Update with_partial_as_received(const decltype(Behaviour::decode)& decode, ByteView message,
                                const Dialect& dialect) {
  Update update = decode(message, dialect);
  const UpdateFrame frame = decode_update_frame(message);
  for (Attribute& each : update.attributes.opaque) {
    const Attribute* received = frame.find(each.type);
    if (received != nullptr && (received->flags & attribute::partial) == 0) {
      each.flags &= static_cast<std::uint8_t>(~attribute::partial);
    }
  }
  return update;
}

}  // namespace

std::vector<Defect> attribute_corner_defects() {
  return {
      // RFC 9234 §5
      {"otc-carries-member-as",
       "Puts its Member-AS in the OTC that it adds to a route leaving the confederation.",
       wrap(&Behaviour::otc_egress, mark_with_member_as)},
      // RFC 9234 §5
      {"overlong-otc-accepted", "Reads the first four octets of an OTC that is too long.",
       misread(trim_overlong_otc)},
      // RFC 7606 §3 g
      {"repeated-attribute-last-wins", "Uses the last copy of an attribute that an UPDATE repeats.",
       misread(keep_last_of_each_type)},
      // RFC 6793 §4.2.3
      {"as4-path-used-despite-old-aggregator",
       "Merges AS4_PATH even where the two aggregator attributes show it to be out of date.",
       misread(ignore_only_as4_aggregator)},
      // RFC 4271 §5
      {"unknown-attribute-partial-bit-unset",
       "Passes on an unknown transitive attribute without setting its Partial bit.",
       wrap(&Behaviour::decode, with_partial_as_received)},
  };
}

}  // namespace pathproof
