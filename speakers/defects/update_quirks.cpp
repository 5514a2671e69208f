// Quirks in which UPDATEs a router sends, and how it encodes them.
#include "speakers/defects/kinds.h"

namespace pathproof {
namespace {

// AFI (2) | SAFI (1); in MP_REACH_NLRI then Length of Next Hop (1) | Next Hop | Reserved (1)
constexpr std::size_t afi_and_safi_size = 3;

bool is_multiprotocol(const Attribute& each) {
  return each.type == attribute::mp_reach || each.type == attribute::mp_unreach;
}

Attribute unreach(Family family, ByteView prefixes) {
  return {attribute::optional, attribute::mp_unreach,
          Writer().u16(afi_of(family)).u8(safi_unicast).bytes(prefixes).take()};
}

// An UPDATE that the change would make too large goes as it was.
Inflict rewrite(const std::function<void(UpdateFrame&, const Adjacency&)>& change) {
  return set(&Behaviour::arrange, [=](std::vector<Bytes> batch, const Adjacency& to) {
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

// The field that ends with an UPDATE's prefixes, and where in it they start.
std::pair<Bytes*, std::size_t> prefix_field(UpdateFrame& frame) {
  if (Attribute* reach = frame.find(attribute::mp_reach)) {
    return {&reach->value, afi_and_safi_size + reach->value.at(afi_and_safi_size) + 2};
  }
  if (Attribute* withdrawn = frame.find(attribute::mp_unreach)) {
    return {&withdrawn->value, afi_and_safi_size};
  }
  return {frame.nlri.empty() ? &frame.withdrawn : &frame.nlri, 0};
}

// Joins the UPDATEs that differ only in their prefix. A signed one has one prefix (RFC 8205 §4.1).
std::vector<Bytes> packed(const std::vector<Bytes>& batch, const Adjacency& to) {
  std::vector<UpdateFrame> frames;
  std::map<Bytes, std::size_t> with_room;  // By what is left of an UPDATE without its prefix.
  for (const Bytes& update : batch) {
    UpdateFrame frame = decode_update_frame(update);
    UpdateFrame bare = frame;
    const auto [field, start] = prefix_field(bare);
    const Bytes prefix(field->begin() + static_cast<std::ptrdiff_t>(start), field->end());
    field->resize(start);

    const auto [entry, is_first] = with_room.try_emplace(encode_update_frame(bare), frames.size());
    if (is_first || frame.find(to.peering.profile.bgpsec_attribute) != nullptr ||
        encode_update_frame(frames[entry->second]).size() + prefix.size() >= max_message_size) {
      entry->second = frames.size();
      frames.push_back(std::move(frame));
    } else {
      std::ranges::copy(prefix, std::back_inserter(*prefix_field(frames[entry->second]).first));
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
  if (to.negotiated.families.ipv4) {
    markers.push_back(encode_update_frame({}));
  }
  if (to.negotiated.families.ipv6) {
    markers.push_back(encode_update_frame({.attributes = {unreach(Family::ipv6, {})}}));
  }
  return markers;
}

void add_link_local_next_hop(UpdateFrame& frame, const Adjacency& /*to*/) {
  constexpr std::size_t size = address_size(Family::ipv6);
  Attribute* reach = frame.find(attribute::mp_reach);
  if (reach != nullptr && reach->value.at(afi_and_safi_size) == size) {
    const Address link_local = parse_address("fe80::1").value_or(Address());
    reach->value[afi_and_safi_size] = 2 * size;
    reach->value.insert(reach->value.begin() + afi_and_safi_size + 1 + size,
                        link_local.octets.begin(), link_local.octets.end());
  }
}

// RFC 7606 §5.1 keeps MP_REACH_NLRI first.
void reverse_attributes(UpdateFrame& frame, const Adjacency& /*to*/) {
  std::reverse(std::ranges::find_if_not(frame.attributes, is_multiprotocol),
               frame.attributes.end());
}

// BGPsec in IPv4 shows that both sides have the multiprotocol capability for it.
void withdraw_by_attribute(UpdateFrame& frame, const Adjacency& to) {
  if (!frame.withdrawn.empty() && to.negotiated.bgpsec_send.ipv4) {
    frame.attributes.push_back(unreach(Family::ipv4, std::exchange(frame.withdrawn, {})));
  }
}

Inflict set_extended_length(bool everywhere) {
  return rewrite([=](UpdateFrame& frame, const Adjacency&) {
    for (Attribute& each : frame.attributes) {
      each.flags &= static_cast<std::uint8_t>(~attribute::extended_length);
      each.flags |= everywhere ? attribute::extended_length : 0;
    }
  });
}

}  // namespace

std::vector<Quirk> update_quirks() {
  constexpr Duration gathering{20};
  constexpr std::size_t longest_path = 750;
  return {
      {"packed-updates", "gathers UPDATEs for 20 ms, and puts many prefixes into one",
       "RFC 4271 §4.3",
       both(set(&Behaviour::pacing, Pacing{.gather = gathering}),
            set(&Behaviour::arrange, packed))},
      {"duplicate-updates", "sends each UPDATE twice", "RFC 4271 §9",
       set(&Behaviour::arrange, twice)},
      {"needless-withdrawals", "withdraws routes that it never advertised", "RFC 4271 §9",
       set(&Behaviour::withdraws_unadvertised, true)},
      {"advertises-to-source", "sends a route back to the eBGP neighbour that it came from",
       "RFC 4271 §9.1.3", set(&Behaviour::advertises_to_source, true)},
      {"end-of-rib", "ends its initial update with End-of-RIB markers", "RFC 4724 §2",
       set(&Behaviour::after_initial_update, end_of_rib)},
      {"attributes-reversed", "orders attributes by descending type", "RFC 4271 §5",
       rewrite(reverse_attributes)},
      {"extended-length-everywhere", "gives every attribute a length of two octets",
       "RFC 4271 §4.3", set_extended_length(true)},
      {"extended-length-if-needed", "gives a short BGPsec_PATH a length of one octet",
       "RFC 4271 §4.3", set_extended_length(false)},
      {"multiprotocol-withdrawals", "withdraws IPv4 in MP_UNREACH_NLRI where it sends BGPsec",
       "RFC 4760 §4", rewrite(withdraw_by_attribute)},
      {"link-local-next-hop", "adds a link-local address to an IPv6 next hop", "RFC 2545 §3",
       rewrite(add_link_local_next_hop)},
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
