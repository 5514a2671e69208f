// TCP segments, into and out of link-layer frames.
#pragma once

#include "speakers/wire/prefix.h"

namespace pathproof {

namespace tcp {
constexpr std::uint8_t fin = 0x01;
constexpr std::uint8_t syn = 0x02;
constexpr std::uint8_t reset = 0x04;
constexpr std::uint8_t push = 0x08;
constexpr std::uint8_t ack = 0x10;
}  // namespace tcp

struct TcpSegment {
  Endpoint source;
  Endpoint destination;
  std::uint32_t sequence = 0;
  std::uint8_t flags = 0;
  ByteView payload;         // Into the frame.
  std::size_t missing = 0;  // Octets of the payload that were sent, and that the capture left out.
  std::uint32_t acknowledged = 0;
};

// The LINKTYPE_ values of pcap and pcapng. A file may have any other.
enum class LinkType : std::uint16_t {
  bsd_loopback = 0,
  ethernet = 1,
  ppp = 9,
  raw_ip_of_most_systems = 12,
  raw_ip_of_openbsd = 14,
  ppp_hdlc = 50,
  pppoe = 51,
  raw_ip = 101,
  cisco_hdlc = 104,
  frame_relay = 107,
  openbsd_loopback = 108,
  linux_cooked = 113,
  juniper_ethernet = 178,
  ppp_with_direction = 204,
  cisco_hdlc_with_direction = 205,
  mpls = 219,
  ipv4 = 228,
  ipv6 = 229,
  linux_cooked_2 = 276,
};

// Nothing for a frame that is not TCP, is a fragment, or has its headers cut off.
std::optional<TcpSegment> read_frame(ByteView frame, LinkType type);

Bytes ethernet_frame(const TcpSegment& segment, std::uint32_t acknowledged);

}  // namespace pathproof
