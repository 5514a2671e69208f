#include "harness/formats/bmp.h"

#include "speakers/wire/message.h"

namespace pathproof {
namespace {

constexpr std::uint8_t bmp_version = 3;
constexpr std::uint8_t bmp_tlv_version = 4;  // Known, so that it is not taken for something else.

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

  constexpr std::size_t tlv_header_size = 4;
  constexpr std::size_t indexed_tlv_header_size = 6;
  constexpr std::uint16_t last_information_type = 2;
  switch (BmpType{start[bmp_header_size - 1]}) {
    case BmpType::route_monitoring:
      return has_bgp_at(peer_header_size) || has_bgp_at(peer_header_size + indexed_tlv_header_size);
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
    } else if (message[0] != bmp_version) {
      throw WireError(fmt::format("BMP version {} is not supported", message[0]));
    } else if (type == BmpType::peer_up) {
      read_peer_up(read_peer_header(body), body);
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

// §4.6 has one UPDATE here, but some routers put several.
void BmpFeed::read_route_monitoring(const PeerHeader& peer, Reader& body) {
  do {
    give(peer, peer.sender(), take_message(body), {peer.view, {}, peer.four_octet});
  } while (!body.empty());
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
