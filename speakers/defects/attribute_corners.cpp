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

using UpdateRule = decltype(Behaviour::decode);

Update with_only_ipv4_withdrawn_on_error(const UpdateRule& decode, ByteView message,
                                         const Dialect& dialect) {
  Update update = decode(message, dialect);
  if (update.malformed && update.classic_nlri) {
    std::erase_if(update.announced,
                  [](const Prefix& each) { return each.family() == Family::ipv6; });
  }
  return update;
}

// A route that cannot do without the malformed attribute is still withdrawn.
Update with_last_error_deciding(const UpdateRule& decode, ByteView message,
                                const Dialect& dialect) {
  Update update = decode(message, dialect);
  if (!update.malformed || update.discarded.empty()) {
    return update;
  }

  UpdateFrame frame = decode_update_frame(message);
  const Attribute* grave = frame.find(update.malformed->type);
  const Attribute* mild = frame.find(update.discarded.back().type);
  if (frame.attributes_overrun || grave == nullptr || mild == nullptr || mild <= grave) {
    return update;
  }

  std::erase_if(frame.attributes,
                [type = grave->type](const Attribute& each) { return each.type == type; });
  return decode(encode_update_frame(frame), dialect);
}

Update with_withdrawals_last(const UpdateRule& decode, ByteView message, const Dialect& dialect) {
  Update update = decode(message, dialect);
  std::erase_if(update.announced,
                [&](const Prefix& each) { return std::ranges::count(update.withdrawn, each) > 0; });
  return update;
}

// The mark is written into the stored route, and lasts until the prefix is announced again.
void leave_otc_in_stored_route(Behaviour& behaviour) {
  struct Mark {
    AsPath path;
    Asn otc{};
  };
  const auto marks = std::make_shared<std::map<std::pair<std::uint32_t, Prefix>, Mark>>();

  wrap(&Behaviour::check_path, [=](const auto& check, const Update& update, const Adjacency& from) {
    for (const Prefix& prefix : update.announced) {
      marks->erase({from.negotiated.local_identifier, prefix});
    }
    return check(update, from);
  })(behaviour);
  before_extending([=](OutgoingRoute& route) {
    const std::pair key(route.to.negotiated.local_identifier, route.prefix);
    std::optional<Asn>& otc = route.attributes.otc;
    if (otc && *otc == route.to.negotiated.local_as) {
      (*marks)[key] = {route.attributes.path(), *otc};
    } else if (!otc && marks->contains(key) && marks->at(key).path == route.attributes.path()) {
      otc = marks->at(key).otc;
    }
  })(behaviour);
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
      // RFC 7606 §2 and §5.1
      {"treat-as-withdraw-misses-second-family",
       "Keeps the earlier IPv6 routes when a malformed UPDATE announces both families.",
       wrap(&Behaviour::decode, with_only_ipv4_withdrawn_on_error)},
      // RFC 7606 §3 h
      {"later-discard-masks-treat-as-withdraw",
       "Only discards a malformed attribute if a later one calls for no more than that.",
       wrap(&Behaviour::decode, with_last_error_deciding)},
      // RFC 4271 §4.3
      {"withdrawal-beats-route-in-same-update",
       "Withdraws a prefix that one UPDATE both withdraws and announces.",
       wrap(&Behaviour::decode, with_withdrawals_last)},
      // RFC 9234 §5
      {"egress-otc-sticks-to-stored-route",
       "Sends the OTC that it added for one neighbour to all that get the route afterwards.",
       leave_otc_in_stored_route},
  };
}

}  // namespace pathproof
