// The BGP Monitoring Protocol (RFC 7854), with Adj-RIB-Out (RFC 8671) and Loc-RIB (RFC 9069).
#pragma once

#include "harness/formats/recording_reader.h"

namespace pathproof {

// §4.1: Version (1) | Length (4) | Type (1)
constexpr std::size_t bmp_header_size = 6;
// Enough of a message to reach past the first BGP header in it.
constexpr std::size_t bmp_telltale_size = 87;

// The length in a common header; 0 if `octets` does not start with a possible one.
std::size_t bmp_size(ByteView octets);
// Whether a message surely starts here, by what follows its common header. One with no
// BGP header in sight has too little to tell by, unless it is the first of a stream.
bool is_bmp(ByteView start, bool first = true);

// The messages of one monitored router, in order.
class BmpFeed {
 public:
  explicit BmpFeed(MessageSink& sink) : sink_(sink) {}

  void add(ByteView message, std::size_t frame);

 private:
  struct PeerHeader;
  using PeerKey = std::tuple<std::uint8_t, std::array<std::uint8_t, 8>, Address>;

  static PeerHeader read_peer_header(Reader& body);
  void read_peer_up(const PeerHeader& peer, Reader& body);
  void read_route_monitoring(const PeerHeader& peer, Reader& body);
  void read_route_monitoring_tlvs(const PeerHeader& peer, Reader& body);
  void read_route_mirroring(const PeerHeader& peer, Reader& body);
  void give(const PeerHeader& peer, std::uint8_t from, ByteView message, Envelope envelope);

  MessageSink& sink_;
  std::size_t frame_ = 0;
  std::map<PeerKey, std::shared_ptr<const RecordedSession>> sessions_;
};

// A file that holds the stream as a station received it.
void read_bmp(RecordSource& source, MessageSink& sink);

}  // namespace pathproof
