// MRT (RFC 6396, RFC 8050): BGP4MP messages, and the RIB entries of TABLE_DUMP_V2.
#include <map>

#include "harness/formats/recording.h"
#include "speakers/wire/update.h"

namespace pathproof {
namespace {

constexpr std::uint16_t table_dump = 12;
constexpr std::uint16_t table_dump_v2 = 13;
constexpr std::uint16_t bgp4mp = 16;
constexpr std::uint16_t bgp4mp_et = 17;
constexpr std::array<std::uint16_t, 9> known_types{
    11, table_dump, table_dump_v2, bgp4mp, bgp4mp_et, 32, 33, 48, 49};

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
constexpr std::uint16_t peer_index_table = 1;
constexpr std::uint16_t rib_ipv4_unicast = 2;
constexpr std::uint16_t rib_ipv6_unicast = 4;

// §2: Timestamp (4) | Type (2) | Subtype (2) | Length (4) | Message
struct MrtRecord {
  std::uint16_t type = 0;
  std::uint16_t subtype = 0;
  ByteView message;
};

// Takes it off the front. Nothing while the record is incomplete.
std::optional<MrtRecord> take_record(ByteView& stream) {
  constexpr std::size_t record_header_size = 12;
  constexpr std::size_t max_record_size = 16 * mebibyte;
  if (stream.size() < record_header_size) {
    return std::nullopt;
  }

  Reader reader(stream, "the MRT record");
  reader.u32();
  MrtRecord record{.type = reader.u16(), .subtype = reader.u16()};
  if (std::ranges::count(known_types, record.type) == 0) {
    throw WireError(fmt::format("{} is not a type of MRT record", record.type));
  }
  const std::size_t length = reader.u32();
  if (record_header_size + length > max_record_size) {
    throw WireError(
        fmt::format("it is larger than the limit of {} MiB", max_record_size / mebibyte));
  }
  if (length > reader.remaining()) {
    return std::nullopt;
  }

  record.message = reader.take(length);
  stream = stream.subspan(record_header_size + length);
  return record;
}

class MrtReader {
 public:
  explicit MrtReader(fs::path path) : path_(std::move(path)) {}

  void read(const NextPiece& next, const TakePart& take) {
    Bytes unread;
    for (bool more = true; more;) {
      const ByteView piece = next();
      unread.insert(unread.end(), piece.begin(), piece.end());
      more = read_whole_records(unread, piece.empty());
      if (!more) {
        note_skipped();
      }

      more = take(recording_) && more;
      recording_.messages.clear();
      recording_.gaps.clear();
    }
  }

 private:
  // Takes them off the front. False if none can follow.
  bool read_whole_records(Bytes& unread, bool at_end) {
    ByteView rest = unread;
    try {
      while (const auto record = take_record(rest)) {
        ++record_;
        read_record(record->type, record->subtype, Reader(record->message, "the MRT record"));
      }
      if (at_end && (!rest.empty() || record_ == 0)) {
        throw WireError("the MRT record is cut short");
      }
    } catch (const WireError& error) {
      if (++record_ == 1) {
        throw file_error(path_, "this is not pcap, pcapng or MRT");
      }
      note(error.what());
      return false;
    }

    unread.erase(unread.begin(), unread.end() - std::ssize(rest));
    return !at_end;
  }

  void note(const char* cause) {
    recording_.gaps.push_back(fmt::format("record {}: {}", record_, cause));
  }

  void note_skipped() {
    for (const auto& [kind, count] : skipped_) {
      recording_.gaps.push_back(fmt::format("{} records of type {}, subtype {} were not read",
                                            count, kind.first, kind.second));
    }
  }

  void read_record(std::uint16_t type, std::uint16_t subtype, Reader body) {
    const bool messages = type == bgp4mp || type == bgp4mp_et;
    const auto* kind = std::ranges::find(message_subtypes, subtype, &MessageSubtype::number);
    try {
      if (messages && kind != message_subtypes.end()) {
        body.take(type == bgp4mp_et ? 4 : 0);
        read_message(*kind, body);
      } else if (type == table_dump_v2 && subtype == peer_index_table) {
        read_peers(body);
      } else if (type == table_dump_v2 &&
                 (subtype == rib_ipv4_unicast || subtype == rib_ipv6_unicast)) {
        read_rib(subtype == rib_ipv4_unicast ? Family::ipv4 : Family::ipv6, body);
      } else if (!messages || std::ranges::count(state_change_subtypes, subtype) == 0) {
        ++skipped_[{type, subtype}];
      }
    } catch (const WireError& error) {
      note(error.what());
    }
  }

  std::size_t session_for(const RecordedSession& session) {
    const auto [entry, fresh] =
        sessions_.try_emplace({session.ends, session.ases}, recording_.sessions.size());
    if (fresh) {
      recording_.sessions.push_back(session);
    }
    return entry->second;
  }

  // §4.4.2 and §4.4.3
  void read_message(const MessageSubtype& kind, Reader& body) {
    RecordedSession session;
    for (std::optional<Asn>& as : session.ases) {
      as = Asn{kind.four_octet ? body.u32() : body.u16()};
    }
    body.u16();
    const auto family = family_of_afi(body.u16());
    if (!family) {
      throw WireError("the address family is unknown");
    }
    for (Endpoint& end : session.ends) {
      end = {read_address(body, *family), bgp_port};
    }

    Bytes data = body.copy(body.remaining());
    if (data.empty() || framed_size(data) != data.size()) {
      throw WireError("the record does not hold exactly one BGP message");
    }
    recording_.messages.push_back({record_,
                                   session_for(session),
                                   static_cast<std::uint8_t>(kind.local ? 1 : 0),
                                   std::move(data),
                                   {},
                                   kind.four_octet,
                                   kind.add_path});
  }

  // §4.3.1
  void read_peers(Reader& body) {
    constexpr unsigned ipv6_peer = 1;
    constexpr unsigned four_octet_peer = 2;
    body.u32();
    body.take(body.u16());
    peers_.clear();
    for (std::size_t left = body.u16(); left > 0; --left) {
      const unsigned type = body.u8();
      body.u32();
      RecordedSession session;
      session.ends[0] = {read_address(body, (type & ipv6_peer) != 0 ? Family::ipv6 : Family::ipv4),
                         bgp_port};
      session.ases[0] = Asn{(type & four_octet_peer) != 0 ? body.u32() : body.u16()};
      peers_.push_back(session_for(session));
    }
  }

  // §4.3.2. An entry's MP_REACH_NLRI has only the next hop, so the UPDATE gets a new one.
  void read_rib(Family family, Reader& body) {
    body.u32();
    const Prefix prefix = read_nlri(body, family);
    Writer reach;
    reach.u16(afi_of(family)).u8(safi_unicast).u8(address_size(family));
    write_nlri(reach.bytes(Address{family}.view()).u8(0), prefix);

    for (std::size_t left = body.u16(); left > 0; --left) {
      const std::size_t peer = body.u16();
      body.u32();
      const ByteView attributes = body.take(body.u16());
      if (peer >= peers_.size()) {
        throw WireError(fmt::format("peer {} is not in the peer index table", peer));
      }

      UpdateFrame frame = decode_update_frame(frame_message(
          MessageType::update, Writer().u16(0).u16(attributes.size()).bytes(attributes).view()));
      std::erase_if(frame.attributes,
                    [](const Attribute& each) { return each.type == attribute::mp_reach; });
      frame.attributes.push_back(
          {attribute::optional, attribute::mp_reach, {reach.view().begin(), reach.view().end()}});
      recording_.messages.push_back(
          {record_, peers_[peer], 0, encode_update_frame(frame), {}, true, false, true});
    }
  }

  fs::path path_;
  Recording recording_;
  std::size_t record_ = 0;
  std::map<std::pair<std::array<Endpoint, 2>, std::array<std::optional<Asn>, 2>>, std::size_t>
      sessions_;
  std::vector<std::size_t> peers_;
  std::map<std::pair<std::uint16_t, std::uint16_t>, std::size_t> skipped_;
};

}  // namespace

void read_mrt(const NextPiece& next, const fs::path& path, const TakePart& take) {
  MrtReader(path).read(next, take);
}

}  // namespace pathproof
