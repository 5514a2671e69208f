#include "harness/formats/mrt.h"

#include "harness/formats/rib_entry.h"
#include "speakers/wire/update_frame.h"

namespace pathproof {
namespace {

// §2: Timestamp (4) | Type (2) | Subtype (2) | Length (4) | Message
constexpr std::size_t mrt_header_size = 12;

constexpr std::uint16_t old_bgp = 5;
constexpr std::uint16_t table_dump = 12;
constexpr std::uint16_t table_dump_v2 = 13;
constexpr std::uint16_t bgp4mp = 16;
constexpr std::uint16_t bgp4mp_et = 17;
constexpr std::array<std::uint16_t, 5> igp_types{11, 32, 33, 48, 49};

struct MessageSubtype {
  std::uint16_t number;
  bool four_octet;
  bool local;  // Sent by the collector.
  bool add_path;
};
constexpr std::array<MessageSubtype, 8> message_subtypes{{{1, false, false, false},
                                                          {4, true, false, false},
                                                          {6, false, true, false},
                                                          {7, true, true, false},
                                                          {8, false, false, true},
                                                          {9, true, false, true},
                                                          {10, false, true, true},
                                                          {11, true, true, true}}};
constexpr std::array<std::uint16_t, 2> state_change_subtypes{0, 5};
constexpr std::uint16_t bgp4mp_entry = 2;

constexpr std::uint16_t peer_index_table = 1;
constexpr std::uint16_t geo_peer_table = 7;  // RFC 6397

struct RibSubtype {
  std::uint16_t number;
  std::optional<Family> family;  // In RIB_GENERIC, the record gives the AFI and SAFI.
  std::uint8_t safi;
  bool add_path;
};
constexpr std::array<RibSubtype, 10> rib_subtypes{{{2, Family::ipv4, safi_unicast, false},
                                                   {3, Family::ipv4, safi_multicast, false},
                                                   {4, Family::ipv6, safi_unicast, false},
                                                   {5, Family::ipv6, safi_multicast, false},
                                                   {6, {}, 0, false},
                                                   {8, Family::ipv4, safi_unicast, true},
                                                   {9, Family::ipv4, safi_multicast, true},
                                                   {10, Family::ipv6, safi_unicast, true},
                                                   {11, Family::ipv6, safi_multicast, true},
                                                   {12, {}, 0, true}}};

Family known_family(std::uint16_t afi) {
  if (const auto family = family_of_afi(afi)) {
    return *family;
  }
  throw WireError(fmt::format("address family {} is unknown", afi));
}

WireError unsupported(std::uint16_t type, std::uint16_t subtype) {
  return WireError{fmt::format("type {}, subtype {} is not supported", type, subtype)};
}

constexpr const char* change_of_state = "it is a change of state";

class MrtReader {
 public:
  explicit MrtReader(MessageSink& sink) : sink_(sink) {}

  void read(RecordSource& source) {
    try {
      for (; sink_.wanted() && !source.at_end(); ++record_) {
        Reader header(source.take(mrt_header_size), "the header");
        header.u32();
        const std::uint16_t type = header.u16();
        const std::uint16_t subtype = header.u16();
        if (type == 0 || type > UINT8_MAX) {  // No such type is in use, so we have lost our place.
          throw WireError(fmt::format("{} is not a type of MRT record", type));
        }
        read_record(type, subtype, {source.take(header.u32()), "the MRT record"});
      }
    } catch (const WireError& error) {
      sink_.lose_rest(record_, error.what());
    }
  }

 private:
  struct Peer {
    std::shared_ptr<const RecordedSession> session;
    std::optional<Asn> as;
  };

  // The fields that every BGP4MP record starts with (§4.4.1).
  struct Neighbours {
    std::array<std::optional<Asn>, 2> ases;
    std::array<Endpoint, 2> ends;
  };

  void read_record(std::uint16_t type, std::uint16_t subtype, Reader body) {
    const bool messages = type == bgp4mp || type == bgp4mp_et;
    const auto* message = std::ranges::find(message_subtypes, subtype, &MessageSubtype::number);
    const auto* rib = std::ranges::find(rib_subtypes, subtype, &RibSubtype::number);
    try {
      body.take(type == bgp4mp_et ? 4 : 0);
      if (messages && message != message_subtypes.end()) {
        read_message(*message, body);
      } else if (messages && std::ranges::count(state_change_subtypes, subtype) > 0) {
        read_state_change(subtype != 0, body);
      } else if (messages && subtype == bgp4mp_entry) {
        read_bgp4mp_entry(body);
      } else if (type == old_bgp) {
        read_old_bgp(subtype, body);
      } else if (type == table_dump) {
        read_table_dump(known_family(subtype), body);
      } else if (type == table_dump_v2 && subtype == peer_index_table) {
        read_peers(body);
      } else if (type == table_dump_v2 && rib != rib_subtypes.end()) {
        read_rib(*rib, body);
      } else if (std::ranges::count(igp_types, type) > 0 ||
                 (type == table_dump_v2 && subtype == geo_peer_table)) {
        sink_.ignore("record", "it is for OSPF, IS-IS or the peers' locations");
      } else {
        throw unsupported(type, subtype);
      }
    } catch (const WireError& error) {
      sink_.lose(record_, "record", error.what());
    }
  }

  static Neighbours read_neighbours(bool four_octet, Reader& body) {
    Neighbours neighbours;
    for (std::optional<Asn>& as : neighbours.ases) {
      as = recorded_as(four_octet ? body.u32() : body.u16());
    }
    body.u16();
    const Family family = known_family(body.u16());
    for (Endpoint& end : neighbours.ends) {
      end = {read_address(body, family), bgp_port};
    }
    return neighbours;
  }

  // By the addresses alone, as the records of one session can differ in the ASes that they give.
  std::shared_ptr<const RecordedSession> session_between(const std::array<Endpoint, 2>& ends) {
    std::shared_ptr<const RecordedSession>& session = sessions_[ends];
    if (!session) {
      session = std::make_shared<const RecordedSession>(RecordedSession{ends});
    }
    return session;
  }

  // §4.4.1 and §4.4.4. The OPENs of a session that has ended say nothing of the next.
  void read_state_change(bool four_octet, Reader& body) {
    constexpr std::uint16_t established = 6;
    sink_.ignore("record", change_of_state);
    try {
      const Neighbours neighbours = read_neighbours(four_octet, body);
      if (body.u16() == established) {
        sessions_.erase(neighbours.ends);
      }
    } catch (const WireError&) {
      return;  // Some writers give no addresses for a peer that has never connected.
    }
  }

  // §4.4.2 and §4.4.3
  void read_message(const MessageSubtype& kind, Reader& body) {
    const Neighbours neighbours = read_neighbours(kind.four_octet, body);
    const ByteView data = take_message(body);
    body.expect_end();
    sink_.add({record_,
               session_between(neighbours.ends),
               static_cast<std::uint8_t>(kind.local ? 1 : 0),
               data,
               {SeenIn::wire, neighbours.ases, kind.four_octet, kind.add_path}});
  }

  // Appendix B.2.1, which RIPE RIS wrote until 2000. A message has no header here.
  void read_old_bgp(std::uint16_t subtype, Reader& body) {
    static const std::map<std::uint16_t, MessageType> types{{1, MessageType::update},
                                                            {5, MessageType::open},
                                                            {6, MessageType::notification},
                                                            {7, MessageType::keepalive}};
    constexpr std::uint16_t state_change = 3;
    if (subtype == state_change) {
      sink_.ignore("record", change_of_state);
      return;
    }
    if (!types.contains(subtype)) {
      throw unsupported(old_bgp, subtype);
    }

    Neighbours neighbours;
    for (std::size_t end = 0; end < neighbours.ends.size(); ++end) {
      neighbours.ases.at(end) = recorded_as(body.u16());
      neighbours.ends.at(end) = {read_address(body, Family::ipv4), bgp_port};
    }

    // With no marker or length to confirm it, a message that does not fit is the record's fault.
    const Bytes message = frame_message(types.at(subtype), body.rest());
    framed_size(message, max_message_size);
    if (type_of(message) == MessageType::update) {
      update_fields(message);
    }
    sink_.add({record_,
               session_between(neighbours.ends),
               0,
               message,
               {SeenIn::wire, neighbours.ases, false}});
  }

  // Appendix B.2.6, which OpenBGPD writes as table-mp. Unlike in the other subtypes, it puts
  // its own AS and address first.
  void read_bgp4mp_entry(Reader& body) {
    constexpr std::size_t view_status_and_time = 8;
    Neighbours neighbours = read_neighbours(false, body);
    std::ranges::reverse(neighbours.ases);
    std::ranges::reverse(neighbours.ends);
    body.take(view_status_and_time);
    const std::uint16_t afi = body.u16();
    const Family family = unicast_family(afi, body.u8());
    body.take(body.u8());
    const Prefix prefix = read_nlri(body, family);
    sink_.add({record_,
               session_between(neighbours.ends),
               0,
               rib_entry_update(prefix, body.take(body.u16())),
               {SeenIn::dump, neighbours.ases, false}});
  }

  // §4.2
  void read_table_dump(Family family, Reader& body) {
    constexpr std::size_t status_and_time = 5;
    body.u32();
    const Prefix prefix{read_address(body, family), body.u8()};
    if (prefix.length > max_length_of(family)) {
      throw WireError(fmt::format("an {} prefix has length {}", family, prefix.length));
    }
    body.take(status_and_time);
    const Endpoint peer{read_address(body, family), bgp_port};
    const std::optional<Asn> as = recorded_as(body.u16());
    const Bytes update = rib_entry_update(prefix, body.take(body.u16()));
    body.expect_end();
    sink_.add({record_, session_between({peer}), 0, update, {SeenIn::dump, {as}, false}});
  }

  // §4.3.1
  void read_peers(Reader& body) {
    constexpr unsigned ipv6_peer = 1;
    constexpr unsigned four_octet_peer = 2;
    peers_.clear();
    body.u32();
    body.take(body.u16());
    for (std::size_t left = body.u16(); left > 0; --left) {
      const unsigned type = body.u8();
      body.u32();
      const Endpoint end{read_address(body, (type & ipv6_peer) != 0 ? Family::ipv6 : Family::ipv4),
                         bgp_port};
      peers_.push_back({std::make_shared<const RecordedSession>(RecordedSession{{end}}),
                        recorded_as((type & four_octet_peer) != 0 ? body.u32() : body.u16())});
    }
  }

  static Family unicast_family(std::uint16_t afi, std::uint8_t safi) {
    if (!family_of_afi(afi) || safi != safi_unicast) {
      throw WireError(other_family(afi, safi));
    }
    return known_family(afi);
  }

  // §4.3.2 and §4.3.3. RFC 8050 §4 puts the path identifier in each entry, but for RIB_GENERIC in
  // the NLRI.
  void read_rib(const RibSubtype& kind, Reader& body) {
    body.u32();
    const std::uint16_t afi = kind.family ? afi_of(*kind.family) : body.u16();
    const Family family = unicast_family(afi, kind.family ? kind.safi : body.u8());
    const auto read_path_id = [&](bool here) {
      return kind.add_path && here ? std::optional(body.u32()) : std::nullopt;
    };
    const auto shared_id = read_path_id(!kind.family);
    const Prefix prefix = read_nlri(body, family);

    for (std::size_t left = body.u16(); left > 0; --left) {
      const std::size_t peer = body.u16();
      body.u32();
      const auto own_id = read_path_id(kind.family.has_value());
      add_entry(peer, prefix, own_id ? own_id : shared_id, body.take(body.u16()));
    }
    body.expect_end();
  }

  void add_entry(std::size_t peer, const Prefix& prefix, std::optional<std::uint32_t> path_id,
                 ByteView attributes) {
    try {
      if (peer >= peers_.size()) {
        throw WireError("its peer is not in the peer index table");
      }
      sink_.add({record_,
                 peers_[peer].session,
                 0,
                 rib_entry_update(prefix, attributes, path_id),
                 {SeenIn::dump, {peers_[peer].as}, true, path_id.has_value()}});
    } catch (const WireError& error) {
      sink_.lose(record_, "route", error.what());
    }
  }

  MessageSink& sink_;
  std::size_t record_ = 1;
  std::map<std::array<Endpoint, 2>, std::shared_ptr<const RecordedSession>> sessions_;
  std::vector<Peer> peers_;
};

}  // namespace

bool is_mrt(ByteView start) {
  if (start.size() < mrt_header_size) {
    return false;
  }
  const std::uint16_t type = Reader(start.subspan(4), "the header").u16();
  return type == old_bgp || type == table_dump || type == table_dump_v2 || type == bgp4mp ||
         type == bgp4mp_et || std::ranges::count(igp_types, type) > 0;
}

void read_mrt(RecordSource& source, MessageSink& sink) {
  MrtReader(sink).read(source);
}

}  // namespace pathproof
