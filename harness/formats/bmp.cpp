#include "harness/formats/bmp.h"

#include "speakers/wire/message.h"

namespace pathproof {
namespace {

constexpr std::uint8_t bmp_version = 3;
constexpr std::uint8_t bmp_tlv_version = 4;  // draft-ietf-grow-bmp-tlv

enum class BmpType : std::uint8_t {
  route_monitoring,
  statistics,
  peer_down,
  peer_up,
  initiation,
  termination,
  route_mirroring,
};

constexpr std::size_t peer_header_size = 42;
constexpr std::size_t peer_up_fields_size = 20;  // Local Address, Local Port and Remote Port
constexpr std::uint8_t loc_rib_peer = 3;

// Sixteen octets, of which an IPv4 address has the last four.
Address read_padded_address(Reader& body, Family family) {
  body.take(address_size(Family::ipv6) - address_size(family));
  return read_address(body, family);
}

// Type (2) | Length (2) | Value. In Route Monitoring of version 4, an Index (2) precedes the value.
constexpr std::size_t tlv_header_size = 4;
constexpr std::size_t indexed_tlv_header_size = 6;

// The size of the TLV at the front, which may be more than there is; 0 if its header is not whole.
std::size_t tlv_size(ByteView octets, std::size_t its_header_size) {
  return octets.size() < its_header_size
             ? 0
             : its_header_size + Reader(octets.subspan(2), "the TLV").u16();
}

bool is_all_tlvs(ByteView octets) {
  for (std::size_t size = 0; !octets.empty(); octets = octets.subspan(size)) {
    size = tlv_size(octets, tlv_header_size);
    if (size == 0 || size > octets.size()) {
      return false;
    }
  }
  return true;
}

// From the value of the next indexed TLV that holds a BGP message; empty if none does. It is known
// by its content, as its type differs between the draft's revisions.
ByteView from_bgp_tlv(ByteView tlvs) {
  while (const std::size_t size = tlv_size(tlvs, indexed_tlv_header_size)) {
    const ByteView value = tlvs.subspan(indexed_tlv_header_size);
    if (stated_size(value) > 0) {
      return value;
    }
    tlvs = tlvs.subspan(std::min(size, tlvs.size()));
  }
  return {};
}

// §4.2: a known type of peer, an AS, and a time whose microseconds are less than a second.
bool has_likely_peer_header(ByteView body) {
  constexpr std::size_t flags_to_address = 25;
  constexpr std::size_t identifier_and_seconds = 8;
  constexpr std::uint32_t microseconds_in_a_second = 1'000'000;
  if (body.size() < peer_header_size) {
    return false;
  }
  Reader header(body, "the header");
  const bool known_type = header.u8() <= loc_rib_peer;
  header.take(flags_to_address);
  const bool has_as = header.u32() != 0;
  header.take(identifier_and_seconds);
  return known_type && has_as && header.u32() < microseconds_in_a_second;
}

}  // namespace

std::size_t bmp_size(ByteView octets) {
  if (octets.size() < bmp_header_size ||
      (octets[0] != bmp_version && octets[0] != bmp_tlv_version)) {
    return 0;
  }
  const std::size_t size = Reader(octets.subspan(1), "the header").u32();
  return size < bmp_header_size || size > max_record_size ? 0 : size;
}

bool is_bmp(ByteView start, bool first) {
  const std::size_t size = bmp_size(start);
  if (size == 0) {
    return false;
  }
  const ByteView body = start.first(std::min(size, start.size())).subspan(bmp_header_size);
  const auto has_bgp_at = [&](std::size_t at) {
    return body.size() > at && stated_size(body.subspan(at)) > 0;
  };

  const bool starts_with_peer =
      first && size <= max_extended_message_size && has_likely_peer_header(body);

  constexpr std::uint16_t last_information_type = 2;
  switch (BmpType{start[bmp_header_size - 1]}) {
    case BmpType::route_monitoring:
      if (start[0] == bmp_version) {
        return has_bgp_at(peer_header_size);
      }
      return starts_with_peer ||
             !from_bgp_tlv(body.subspan(std::min(peer_header_size, body.size()))).empty();
    case BmpType::statistics:
    case BmpType::peer_down:
      return starts_with_peer;
    case BmpType::peer_up:
      return has_bgp_at(peer_header_size + peer_up_fields_size);
    case BmpType::route_mirroring:
      return has_bgp_at(peer_header_size + tlv_header_size) ||
             has_bgp_at(peer_header_size + 2 * tlv_header_size + 2);
    case BmpType::initiation: {
      Reader tlv(body, "the TLV");
      return first && size <= max_message_size && body.size() >= tlv_header_size &&
             tlv.u16() <= last_information_type &&
             bmp_header_size + tlv_header_size + tlv.u16() <= size;
    }
    default:
      return false;
  }
}

struct BmpFeed::PeerHeader {
  PeerKey key;
  Address address;
  std::optional<Asn> as;
  SeenIn view = SeenIn::in_pre;
  bool four_octet = true;

  [[nodiscard]] std::uint8_t sender() const {
    return view == SeenIn::out_pre || view == SeenIn::out_post ? 1 : 0;
  }
};

// §4.2. For a Loc-RIB, the flags have other meanings (RFC 9069 §4.2).
BmpFeed::PeerHeader BmpFeed::read_peer_header(Reader& body) {
  constexpr unsigned ipv6_flag = 0x80;
  constexpr unsigned post_policy_flag = 0x40;
  constexpr unsigned two_octet_flag = 0x20;
  constexpr unsigned adj_rib_out_flag = 0x10;
  constexpr std::size_t identifier_and_time = 12;

  const std::uint8_t type = body.u8();
  const unsigned flags = body.u8();
  const auto has = [&](unsigned flag) { return type != loc_rib_peer && (flags & flag) != 0; };
  const auto distinguisher = body.array<8>();
  const Address address = read_padded_address(body, has(ipv6_flag) ? Family::ipv6 : Family::ipv4);
  PeerHeader peer{{type, distinguisher, address}, address, recorded_as(body.u32())};
  body.take(identifier_and_time);

  peer.four_octet = !has(two_octet_flag);
  if (type == loc_rib_peer) {
    peer.view = SeenIn::local;
  } else if (has(adj_rib_out_flag)) {
    peer.view = has(post_policy_flag) ? SeenIn::out_post : SeenIn::out_pre;
  } else if (has(post_policy_flag)) {
    peer.view = SeenIn::in_post;
  }
  return peer;
}

void BmpFeed::add(ByteView message, std::size_t frame) {
  frame_ = frame;
  const BmpType type{message[bmp_header_size - 1]};
  Reader body(message.subspan(bmp_header_size), "the BMP message");
  try {
    if (type == BmpType::statistics || type == BmpType::initiation ||
        type == BmpType::termination) {
      sink_.ignore("BMP message", "it has statistics, or the router's description");
    } else if (type == BmpType::peer_down) {
      sessions_.erase(read_peer_header(body).key);
      sink_.ignore("BMP message", "it says that a peer went down");
    } else if (type == BmpType::peer_up) {
      read_peer_up(read_peer_header(body), body);
    } else if (type == BmpType::route_monitoring && message[0] == bmp_tlv_version) {
      read_route_monitoring_tlvs(read_peer_header(body), body);
    } else if (type == BmpType::route_monitoring) {
      read_route_monitoring(read_peer_header(body), body);
    } else if (type == BmpType::route_mirroring) {
      read_route_mirroring(read_peer_header(body), body);
    } else {
      throw WireError(fmt::format("BMP message type {} is unknown", code(type)));
    }
  } catch (const WireError& error) {
    sink_.lose(frame_, "BMP message", error.what());
  }
}

// §4.10. Some routers make the two OPENs up from what they remember, so they are not of the wire.
void BmpFeed::read_peer_up(const PeerHeader& peer, Reader& body) {
  const Endpoint local{read_padded_address(body, peer.address.family), body.u16()};
  const Endpoint remote{peer.address, body.u16()};
  sessions_[peer.key] = std::make_shared<const RecordedSession>(RecordedSession{{remote, local}});
  give(peer, 1, take_message(body), {peer.view});
  give(peer, 0, take_message(body), {peer.view});
}

// §4.6 has one UPDATE here, but some routers put several, or TLVs after it.
void BmpFeed::read_route_monitoring(const PeerHeader& peer, Reader& body) {
  do {
    give(peer, peer.sender(), take_message(body), {peer.view, {}, peer.four_octet});
  } while (stated_size(Reader(body).rest()) > 0 || !is_all_tlvs(Reader(body).rest()));
}

// The other TLVs say more of the routes, but do not change them. One may give the capabilities,
// for a station that has missed Peer Up; that is not used.
void BmpFeed::read_route_monitoring_tlvs(const PeerHeader& peer, Reader& body) {
  Reader rest(from_bgp_tlv(body.rest()), "the TLV");
  do {
    give(peer, peer.sender(), take_message(rest), {peer.view, {}, peer.four_octet});
    rest = {from_bgp_tlv(rest.rest()), "the TLV"};
  } while (!rest.empty());
}

// §4.7
void BmpFeed::read_route_mirroring(const PeerHeader& peer, Reader& body) {
  constexpr std::uint16_t bgp_message_tlv = 0;
  constexpr std::uint16_t information_tlv = 1;
  constexpr std::uint16_t messages_lost = 1;
  while (!body.empty()) {
    const std::uint16_t type = body.u16();
    Reader value(body.take(body.u16()), "the TLV");
    if (type == bgp_message_tlv) {
      give(peer, peer.sender(), take_message(value), {SeenIn::wire});
    } else if (type == information_tlv && value.u16() == messages_lost) {
      sink_.note(
          {ReadingLog::Kind::doubt, "time", "the router says that it lost mirrored messages"},
          frame_);
    }
  }
}

void BmpFeed::give(const PeerHeader& peer, std::uint8_t from, ByteView message, Envelope envelope) {
  std::shared_ptr<const RecordedSession>& session = sessions_[peer.key];
  if (!session) {
    session = std::make_shared<const RecordedSession>(RecordedSession{{Endpoint{peer.address}}});
  }
  envelope.ases = {peer.as, peer.view == SeenIn::local ? peer.as : std::nullopt};
  sink_.add({frame_, session, from, message, envelope});
}

void read_bmp(RecordSource& source, MessageSink& sink) {
  BmpFeed feed(sink);
  std::size_t record = 1;
  try {
    for (; sink.wanted() && !source.at_end(); ++record) {
      const std::size_t size = bmp_size(source.peek(bmp_header_size));
      if (size == 0) {
        throw WireError("it does not start with a BMP header");
      }
      feed.add(source.take(size), record);
    }
  } catch (const WireError& error) {
    sink.lose_rest(record, error.what());
  }
}

}  // namespace pathproof
