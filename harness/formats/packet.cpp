#include "harness/formats/packet.h"

namespace pathproof {
namespace {

constexpr std::uint16_t ethertype_ipv4 = 0x0800;
constexpr std::uint16_t ethertype_ipv6 = 0x86DD;
constexpr std::array<std::uint16_t, 3> ethertypes_vlan{0x8100, 0x88A8, 0x9100};
constexpr std::uint8_t protocol_tcp = 6;
constexpr std::size_t ipv4_header_size = 20;
constexpr std::size_t tcp_header_size = 20;

// Moves past the link-layer header. False if what follows is not IP.
bool skip_link_layer(Reader& frame, LinkType type) {
  constexpr std::size_t two_addresses = 12;
  constexpr std::size_t cooked_before_type = 14;
  constexpr std::size_t cooked_2_after_type = 18;
  if (type == LinkType::raw_ip || type == LinkType::loopback) {
    frame.take(type == LinkType::loopback ? 4 : 0);
    return true;
  }

  if (type != LinkType::linux_cooked_2) {
    frame.take(type == LinkType::ethernet ? two_addresses : cooked_before_type);
  }
  std::uint16_t ethertype = frame.u16();
  frame.take(type == LinkType::linux_cooked_2 ? cooked_2_after_type : 0);
  while (std::ranges::count(ethertypes_vlan, ethertype) > 0) {
    frame.u16();
    ethertype = frame.u16();
  }
  return ethertype == ethertype_ipv4 || ethertype == ethertype_ipv6;
}

// These two return the length of the TCP segment, if there is one. A length of 0 in the header
// comes from segmentation offload, and means the rest of the frame.
std::optional<std::size_t> read_ipv4(Reader& frame, TcpSegment& segment) {
  constexpr unsigned fragment_bits = 0x3FFF;
  const std::size_t header = std::size_t{4} * (frame.u8() & 0x0FU);
  frame.u8();
  const std::size_t total = frame.u16();
  const bool fragment = (frame.u32() & fragment_bits) != 0;
  frame.u8();
  const std::uint8_t protocol = frame.u8();
  frame.u16();
  segment.source.address = read_address(frame, Family::ipv4);
  segment.destination.address = read_address(frame, Family::ipv4);
  frame.take(header - ipv4_header_size);

  if (fragment || protocol != protocol_tcp || (total != 0 && total < header)) {
    return std::nullopt;
  }
  return total == 0 ? frame.remaining() : total - header;
}

std::optional<std::size_t> read_ipv6(Reader& frame, TcpSegment& segment) {
  constexpr std::array<std::uint8_t, 3> option_headers{0, 43, 60};
  frame.u32();
  std::size_t length = frame.u16();
  std::uint8_t next = frame.u8();
  frame.u8();
  segment.source.address = read_address(frame, Family::ipv6);
  segment.destination.address = read_address(frame, Family::ipv6);
  length = length == 0 ? frame.remaining() : length;

  while (std::ranges::count(option_headers, next) > 0) {
    next = frame.u8();
    const std::size_t size = 8 * (std::size_t{1} + frame.u8());
    frame.take(size - 2);
    length -= std::min(length, size);
  }
  return next == protocol_tcp ? std::optional(length) : std::nullopt;
}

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
  try {
    Reader reader(frame, "the frame");
    if (!skip_link_layer(reader, type)) {
      return std::nullopt;
    }
    TcpSegment segment;
    const unsigned version = Reader(reader).u8() >> 4U;
    const auto length = version == 4 ? read_ipv4(reader, segment) : read_ipv6(reader, segment);
    if (!length) {
      return std::nullopt;
    }

    segment.cut_short = *length > reader.remaining();
    Reader body(reader.take(std::min(*length, reader.remaining())), "the segment");
    segment.source.port = body.u16();
    segment.destination.port = body.u16();
    segment.sequence = body.u32();
    body.u32();
    const std::size_t header = std::size_t{4} * (body.u8() >> 4U);
    segment.flags = body.u8();
    constexpr std::size_t read_so_far = 14;
    body.take(std::max(header, tcp_header_size) - read_so_far);
    segment.payload = body.rest();
    return segment;
  } catch (const WireError&) {
    return std::nullopt;
  }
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
  put_checksum(body, tcp_checksum_at,
               Writer().bytes(source).bytes(destination).u16(protocol_tcp).u16(body.size()).view());

  // Locally administered MAC addresses, made of the IP addresses.
  Writer frame;
  frame.u16(0x0200).bytes(destination.last(4)).u16(0x0200).bytes(source.last(4));
  if (segment.source.address.family == Family::ipv4) {
    Writer fields;
    fields.u16(0x4500).u16(ipv4_header_size + body.size()).u32(0x4000).u8(hop_limit);
    Bytes ip = fields.u8(protocol_tcp).u16(0).bytes(source).bytes(destination).take();
    put_checksum(ip, ipv4_checksum_at);
    frame.u16(ethertype_ipv4).bytes(ip);
  } else {
    frame.u16(ethertype_ipv6).u32(0x60000000).u16(body.size()).u8(protocol_tcp).u8(hop_limit);
    frame.bytes(source).bytes(destination);
  }
  return frame.bytes(body).take();
}

}  // namespace pathproof
