#include "harness/formats/dissection.h"

#include "harness/formats/layer_numbers.h"

namespace pathproof {

Dissection dissect(ByteView frame, LinkType type) {
  try {
    return Dissector(frame).run(type);
  } catch (const WireError&) {
    return {{}, "its headers are cut short or damaged"};
  }
}

Dissection Dissector::run(LinkType type) && {
  link(type);
  return std::move(found_);
}

void Dissector::descend() {
  constexpr unsigned max_depth = 32;
  if (++depth_ > max_depth) {
    throw WireError("the packet has too many layers");
  }
}

void Dissector::limit_to(std::size_t length) {
  segment_.missing = length - std::min(length, rest_.remaining());
  rest_ = {rest_.take(length - segment_.missing), "the packet"};
}

void Dissector::ip() {
  const unsigned version = next_octet() >> 4U;
  if (version != 4 && version != 6) {
    throw WireError("this is not IP");
  }
  version == 4 ? ipv4() : ipv6();
}

// In both versions, a length of 0 comes from segmentation offload, and means the rest of the frame.
void Dissector::ipv4() {
  constexpr unsigned fragment_bits = 0x3FFF;
  const std::size_t header = std::size_t{4} * (rest_.u8() & 0x0FU);
  rest_.u8();
  const std::size_t total = rest_.u16();
  const bool fragment = (rest_.u32() & fragment_bits) != 0;
  rest_.u8();
  const std::uint8_t protocol = rest_.u8();
  rest_.u16();
  segment_.source.address = read_address(rest_, Family::ipv4);
  segment_.destination.address = read_address(rest_, Family::ipv4);
  if (header < ipv4_header_size || (total != 0 && total < header)) {
    throw WireError("the IPv4 header has a wrong length");
  }

  rest_.take(header - ipv4_header_size);
  limit_to(total == 0 ? rest_.remaining() : total - header);
  fragment ? fragment_of(protocol) : by_protocol(protocol);
}

void Dissector::ipv6() {
  rest_.u32();
  const std::size_t length = rest_.u16();
  const std::uint8_t next = rest_.u8();
  rest_.u8();
  segment_.source.address = read_address(rest_, Family::ipv6);
  segment_.destination.address = read_address(rest_, Family::ipv6);
  limit_to(length == 0 ? rest_.remaining() : length);
  by_protocol(next);
}

void Dissector::by_protocol(std::uint8_t protocol) {
  descend();
  switch (protocol) {
    case ip_protocol::tcp:
      return tcp();
    case ip_protocol::udp:
      return udp();
    case ip_protocol::gre:
      return gre();
    case ip_protocol::ipv4:
    case ip_protocol::ipv6:
      return ip();
    case ip_protocol::mpls:
      return mpls();
    case ip_protocol::etherip:
    case ip_protocol::ethernet:
      rest_.take(protocol == ip_protocol::etherip ? 2 : 0);
      return ethernet();
    case ip_protocol::hop_by_hop:
    case ip_protocol::routing:
    case ip_protocol::destination_options:
    case ip_protocol::authentication: {
      const std::uint8_t next = rest_.u8();
      const std::size_t unit = protocol == ip_protocol::authentication ? 4 : 8;
      rest_.take(unit * rest_.u8() + 6);
      return by_protocol(next);
    }
    case ip_protocol::fragment: {
      constexpr unsigned offset_and_more = 0xFFF9;
      const std::uint8_t next = rest_.u8();
      rest_.u8();
      const bool whole = (rest_.u16() & offset_and_more) == 0;
      rest_.u32();
      return whole ? by_protocol(next) : fragment_of(next);
    }
    case ip_protocol::esp:
    case ip_protocol::l2tp:
      found_.obstacle = "it is in IPsec or L2TP, which are not opened";
      return;
    default:
      return;
  }
}

void Dissector::fragment_of(std::uint8_t protocol) {
  found_.obstacle = fmt::format("IP fragments (of protocol {}) are not joined", protocol);
}

// RFC 2784 and RFC 2890; version 1 is PPTP's (RFC 2637 §4.1). Each flag adds four octets.
void Dissector::gre() {
  constexpr unsigned checksum = 0x8000;
  constexpr unsigned routing = 0x4000;
  constexpr unsigned key = 0x2000;
  constexpr unsigned sequence = 0x1000;
  constexpr unsigned acknowledgment = 0x0080;
  constexpr unsigned version = 0x0007;
  const unsigned flags = rest_.u16();
  const std::uint16_t type = rest_.u16();
  if ((flags & routing) != 0) {
    found_.obstacle = "GRE with source routing is not supported";
    return;
  }
  for (const unsigned flag :
       {checksum, key, sequence, (flags & version) == 1 ? acknowledgment : 0}) {
    rest_.take((flags & flag) != 0 ? 4 : 0);
  }

  if (type == ethertype::erspan && (flags & sequence) == 0) {
    ethernet();  // Type I has no header of its own.
  } else if (type == ethertype::erspan || type == ethertype::erspan_3) {
    erspan(type);
  } else if (!rest_.empty()) {
    by_ethertype(type);
  }
}

// Type II has eight octets. Type III has twelve, and its last bit adds eight more.
void Dissector::erspan(std::uint16_t type) {
  rest_.take(8);
  if (type == ethertype::erspan_3 && (rest_.u32() & 1U) != 0) {
    rest_.take(8);
  }
  ethernet();
}

void Dissector::udp() {
  rest_.u16();
  const std::uint16_t port = rest_.u16();
  rest_.u32();
  switch (port) {
    case udp_port::vxlan:
    case udp_port::linux_vxlan:
    case udp_port::vxlan_gpe:
      return vxlan(port == udp_port::vxlan_gpe);
    case udp_port::geneve: {  // RFC 8926 §3.4
      const std::size_t options = std::size_t{4} * (rest_.u8() & 0x3FU);
      rest_.u8();
      const std::uint16_t type = rest_.u16();
      rest_.take(4 + options);
      return by_ethertype(type);
    }
    case udp_port::gre:
      return gre();
    case udp_port::mpls:
      return mpls();
    case udp_port::l2tp:
    case udp_port::gtp:
    case udp_port::ipsec:
    case udp_port::tzsp:
    case udp_port::wireguard:
      found_.obstacle = fmt::format("the tunnel on UDP port {} is not opened", port);
      return;
    default:
      return;
  }
}

// RFC 7348 §5. In the generic extension, the fourth octet may name IP instead of Ethernet.
void Dissector::vxlan(bool generic) {
  constexpr std::uint8_t next_ipv4 = 1;
  constexpr std::uint8_t next_ipv6 = 2;
  const std::uint8_t next = rest_.take(8)[3];
  generic && (next == next_ipv4 || next == next_ipv6) ? ip() : ethernet();
}

void Dissector::tcp() {
  constexpr std::size_t read_so_far = 14;
  segment_.source.port = rest_.u16();
  segment_.destination.port = rest_.u16();
  segment_.sequence = rest_.u32();
  segment_.acknowledged = rest_.u32();
  const std::size_t header = std::size_t{4} * (rest_.u8() >> 4U);
  segment_.flags = rest_.u8();
  rest_.take(std::max(header, tcp_header_size) - read_so_far);
  segment_.payload = rest_.rest();
  found_.segment = segment_;
}

}  // namespace pathproof
