// Quirks in which UPDATEs a router sends, and how it encodes them.
#include "speakers/defects/kinds.h"
#include "speakers/wire/forms.h"
#include "speakers/wire/restart.h"

namespace pathproof {
namespace {

bool is_multiprotocol(const Attribute& each) {
  return each.type == attribute::mp_reach || each.type == attribute::mp_unreach;
}

// An UPDATE that the change would make too large goes as it was.
Inflict rewrite(const std::function<void(UpdateFrame&, const Adjacency&)>& change) {
  return rearrange([=](std::vector<Bytes> batch, const Adjacency& to) {
    constexpr std::size_t most_added = 256;
    for (Bytes& update : batch) {
      if (update.size() + most_added <= to.negotiated.max_send_size) {
        UpdateFrame frame = decode_update_frame(update);
        change(frame, to);
        update = encode_update_frame(frame);
      }
    }
    return batch;
  });
}

// Joins the UPDATEs that differ only in their prefix. A signed one has one prefix (RFC 8205 §4.1).
std::vector<Bytes> packed(const std::vector<Bytes>& batch, const Adjacency& to) {
  if (to.negotiated.multicast.any()) {
    return batch;  // prefix_field reads unicast only.
  }

  std::vector<UpdateFrame> frames;
  std::map<Bytes, std::size_t> with_room;  // By what is left of an UPDATE without its prefix.
  for (const Bytes& update : batch) {
    UpdateFrame frame = decode_update_frame(update);
    UpdateFrame bare = frame;
    const auto [field, start, family, announces] = prefix_field(bare);
    const Bytes prefix(field->begin() + static_cast<std::ptrdiff_t>(start), field->end());
    field->resize(start);

    const auto [entry, is_first] = with_room.try_emplace(encode_update_frame(bare), frames.size());
    if (is_first || frame.find(to.peering.profile.bgpsec_attribute) != nullptr ||
        encode_update_frame(frames[entry->second]).size() + prefix.size() >= max_message_size) {
      entry->second = frames.size();
      frames.push_back(std::move(frame));
    } else {
      std::ranges::copy(prefix, std::back_inserter(*prefix_field(frames[entry->second]).octets));
    }
  }

  std::vector<Bytes> updates;
  std::ranges::transform(frames, std::back_inserter(updates), encode_update_frame);
  return updates;
}

std::vector<Bytes> twice(std::vector<Bytes> batch, const Adjacency& /*to*/) {
  std::ranges::copy(std::vector(batch), std::back_inserter(batch));
  return batch;
}

std::vector<Bytes> end_of_rib(const Adjacency& to) {
  std::vector<Bytes> markers;
  for (const Family family : all_families) {
    if (to.negotiated.families.has(family) && !to.negotiated.sends_end_of_rib) {
      markers.push_back(encode_end_of_rib(family));
    }
  }
  return markers;
}

// RFC 7606 §5.1 keeps MP_REACH_NLRI first.
void reverse_attributes(UpdateFrame& frame, const Adjacency& /*to*/) {
  std::reverse(std::ranges::find_if_not(frame.attributes, is_multiprotocol),
               frame.attributes.end());
}

// BGPsec in IPv4 shows that both sides have the multiprotocol capability for it.
void withdraw_by_attribute_if_signing(UpdateFrame& frame, const Adjacency& to) {
  if (to.negotiated.bgpsec_send.ipv4) {
    withdraw_by_attribute(frame);
  }
}

Inflict extended_length(bool everywhere) {
  return rewrite(
      [=](UpdateFrame& frame, const Adjacency&) { set_extended_length(frame, everywhere); });
}

}  // namespace

std::vector<Quirk> update_quirks() {
  constexpr Duration gathering{20};
  constexpr std::size_t longest_path = 750;
  return {
      {"packed-updates", "gathers UPDATEs for 20 ms, and puts many prefixes into one",
       "RFC 4271 §4.3",
       both(set(&Behaviour::pacing, Pacing{.gather = gathering}), rearrange(packed))},
      {"duplicate-updates", "sends each UPDATE twice", "RFC 4271 §9", rearrange(twice)},
      {"needless-withdrawals", "withdraws routes that it never advertised", "RFC 4271 §9",
       set(&Behaviour::withdraws_unadvertised, true)},
      {"advertises-to-source", "sends a route back to the eBGP neighbour that it came from",
       "RFC 4271 §9.1.3", set(&Behaviour::advertises_to_source, true)},
      {"end-of-rib", "ends its initial update with End-of-RIB markers", "RFC 4724 §2",
       set(&Behaviour::after_initial_update, end_of_rib)},
      {"attributes-reversed", "orders attributes by descending type", "RFC 4271 §5",
       rewrite(reverse_attributes)},
      {"extended-length-everywhere", "gives every attribute a length of two octets",
       "RFC 4271 §4.3", extended_length(true)},
      {"extended-length-if-needed", "gives a short BGPsec_PATH a length of one octet",
       "RFC 4271 §4.3", extended_length(false)},
      {"multiprotocol-withdrawals", "withdraws IPv4 in MP_UNREACH_NLRI where it sends BGPsec",
       "RFC 4760 §4", rewrite(withdraw_by_attribute_if_signing)},
      {"link-local-next-hop", "adds a link-local address to an IPv6 next hop", "RFC 2545 §3",
       rewrite([](UpdateFrame& frame, const Adjacency&) { add_link_local_next_hop(frame); })},
      {"med-zero", "sends a MULTI_EXIT_DISC of 0 where it has none", "RFC 4271 §5.1.4",
       before_extending(
           [](OutgoingRoute& route) { route.attributes.med = route.attributes.med.value_or(0); })},
      {"path-length-cap", "does not use a path of more than 750 ASes", "RFC 4271 §9.1.1",
       schedule(
           [](const Arrival& arrival) {
             return arrival.attributes.path().flattened().size() > longest_path;
           },
           {{{}, Treatment::withheld}})},
  };
}

}  // namespace pathproof
