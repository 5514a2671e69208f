#include "harness/formats/packet.h"

#include "harness/formats/dissection.h"
#include "harness/formats/layer_numbers.h"

namespace pathproof {
namespace {

// RFC 1071
void put_checksum(Bytes& header, std::size_t at, ByteView also = {}) {
  std::uint32_t sum = 0;
  for (const ByteView part : {also, ByteView(header)}) {
    for (std::size_t i = 0; i < part.size(); ++i) {
      sum += i % 2 == 0 ? part[i] * 256U : part[i];
    }
  }
  while (sum > UINT16_MAX) {
    sum = (sum & UINT16_MAX) + (sum >> 16U);
  }
  header.at(at) = static_cast<std::uint8_t>(~sum >> 8U);
  header.at(at + 1) = static_cast<std::uint8_t>(~sum);
}

}  // namespace

std::optional<TcpSegment> read_frame(ByteView frame, LinkType type) {
  return dissect(frame, type).segment;
}

Bytes ethernet_frame(const TcpSegment& segment, std::uint32_t acknowledged) {
  constexpr std::uint8_t hop_limit = 64;
  constexpr std::size_t tcp_checksum_at = 16;
  constexpr std::size_t ipv4_checksum_at = 10;
  const ByteView source = segment.source.address.view();
  const ByteView destination = segment.destination.address.view();

  Writer header;
  header.u16(segment.source.port).u16(segment.destination.port);
  header.u32(segment.sequence).u32(acknowledged).u8(tcp_header_size << 2U).u8(segment.flags);
  Bytes body = header.u16(UINT16_MAX).u32(0).bytes(segment.payload).take();
  put_checksum(
      body, tcp_checksum_at,
      Writer().bytes(source).bytes(destination).u16(ip_protocol::tcp).u16(body.size()).view());

  // Locally administered MAC addresses, made of the IP addresses.
  Writer frame;
  frame.u16(0x0200).bytes(destination.last(4)).u16(0x0200).bytes(source.last(4));
  if (segment.source.address.family == Family::ipv4) {
    Writer fields;
    fields.u16(0x4500).u16(ipv4_header_size + body.size()).u32(0x4000).u8(hop_limit);
    Bytes ip = fields.u8(ip_protocol::tcp).u16(0).bytes(source).bytes(destination).take();
    put_checksum(ip, ipv4_checksum_at);
    frame.u16(ethertype::ipv4).bytes(ip);
  } else {
    frame.u16(ethertype::ipv6).u32(0x60000000).u16(body.size()).u8(ip_protocol::tcp).u8(hop_limit);
    frame.bytes(source).bytes(destination);
  }
  return frame.bytes(body).take();
}

}  // namespace pathproof
