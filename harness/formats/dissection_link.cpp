#include "harness/formats/dissection.h"
#include "harness/formats/layer_numbers.h"

namespace pathproof {
namespace {

constexpr std::uint8_t unnumbered_information = 0x03;  // The control field of HDLC and LLC.
constexpr std::uint8_t cisco_unicast = 0x0F;
constexpr std::uint8_t cisco_broadcast = 0x8F;

// An IP header whose length fits the frame. Where Ethernet may stand in its place, the version
// alone could be the start of a MAC address.
bool looks_like_ip(Reader packet) {
  constexpr std::size_t ipv6_header_size = 40;
  constexpr std::size_t max_padding = 46;
  const std::size_t size = packet.remaining();
  const unsigned version = packet.u8() >> 4U;
  packet.take(version == 4 ? 1 : 3);
  const std::size_t length = packet.u16() + (version == 4 ? 0 : ipv6_header_size);
  return (version == 4 || version == 6) && length <= size && size - length <= max_padding;
}

bool looks_like_ethernet(ByteView frame) {
  constexpr std::size_t two_addresses = 12;
  constexpr std::array types{ethertype::ipv4, ethertype::ipv6,         ethertype::arp,
                             ethertype::vlan, ethertype::service_vlan, ethertype::mpls};
  return frame.size() >= two_addresses + 2 &&
         std::ranges::count(types, Reader(frame.subspan(two_addresses), "the type").u16()) > 0;
}

}  // namespace

void Dissector::link(LinkType type) {
  constexpr std::size_t cooked_before_type = 14;
  constexpr std::size_t cooked_2_after_type = 18;
  switch (type) {
    case LinkType::ethernet:
      return ethernet();
    case LinkType::linux_cooked:
      rest_.take(cooked_before_type);
      return by_ethertype(rest_.u16());
    case LinkType::linux_cooked_2: {
      const std::uint16_t next = rest_.u16();
      rest_.take(cooked_2_after_type);
      return by_ethertype(next);
    }
    case LinkType::bsd_loopback:
    case LinkType::openbsd_loopback:
      rest_.u32();
      return ip();
    case LinkType::raw_ip:
    case LinkType::raw_ip_of_most_systems:
    case LinkType::raw_ip_of_openbsd:
    case LinkType::ipv4:
    case LinkType::ipv6:
      return ip();
    case LinkType::ppp:
    case LinkType::ppp_hdlc:
    case LinkType::ppp_with_direction:
      rest_.take(type == LinkType::ppp_with_direction ? 1 : 0);
      return next_octet() == cisco_unicast || next_octet() == cisco_broadcast ? cisco_hdlc()
                                                                              : ppp();
    case LinkType::cisco_hdlc:
    case LinkType::cisco_hdlc_with_direction:
      rest_.take(type == LinkType::cisco_hdlc_with_direction ? 1 : 0);
      return next_octet() == UINT8_MAX ? ppp() : cisco_hdlc();
    case LinkType::juniper_ethernet:
      return juniper_ethernet();
    case LinkType::pppoe:
      return pppoe();
    case LinkType::frame_relay:
      return frame_relay();
    case LinkType::mpls:
      return mpls();
  }
  found_.obstacle = fmt::format("link type {} is not supported", code(type));
}

void Dissector::ethernet() {
  constexpr std::size_t two_addresses = 12;
  rest_.take(two_addresses);
  by_ethertype(rest_.u16());
}

void Dissector::by_ethertype(std::uint16_t type) {
  descend();
  switch (type) {
    case ethertype::ipv4:
    case ethertype::ipv6:
      return ip();
    case ethertype::vlan:
    case ethertype::service_vlan:
    case ethertype::old_service_vlan:
      rest_.u16();
      return by_ethertype(rest_.u16());
    case ethertype::mpls:
    case ethertype::mpls_multicast:
      return mpls();
    case ethertype::pppoe_session:
      return pppoe();
    case ethertype::ppp:
      return ppp();
    case ethertype::bridged_ethernet:
      return ethernet();
    case ethertype::arp:
    case ethertype::reverse_arp:
    case ethertype::cisco_discovery:
    case ethertype::dec_console:
    case ethertype::slow_protocols:
    case ethertype::pppoe_discovery:
    case ethertype::lldp:
    case ethertype::loopback_test:
    case ethertype::osi:
      return;
    default:
      if (type <= ethertype::max_length) {
        return llc();
      }
      found_.obstacle = fmt::format("EtherType 0x{:04X} is not supported", type);
  }
}

// Magic (3) | Flags (1) | Extensions. Where Junos has taken the Ethernet header off, four octets
// name the protocol in its place.
void Dissector::juniper_ethernet() {
  constexpr unsigned has_extensions = 0x80;
  constexpr unsigned no_link_layer = 0x02;
  constexpr std::array<std::uint8_t, 2> ip_protocols{2, 6};
  const std::uint32_t flags = rest_.u32();
  rest_.take((flags & has_extensions) != 0 ? rest_.u16() : 0);
  if ((flags & no_link_layer) == 0) {
    return ethernet();
  }

  const ByteView protocol = rest_.take(4);  // In the router's byte order.
  if (std::ranges::count(ip_protocols, protocol.front() | protocol.back()) > 0) {
    return ip();
  }
  found_.obstacle = "Junos has taken its Ethernet header off, and it is not plain IP";
}

// RFC 1042: IP comes only under SNAP, with an OUI of zero.
void Dissector::llc() {
  constexpr std::array<std::uint8_t, 6> snap{0xAA, 0xAA, unnumbered_information, 0, 0, 0};
  if (rest_.remaining() >= snap.size() && rest_.array<snap.size()>() == snap) {
    by_ethertype(rest_.u16());
  }
}

// RFC 1547 §4.3.1: Address (1) | Control (1) | EtherType (2)
void Dissector::cisco_hdlc() {
  rest_.u16();
  by_ethertype(rest_.u16());
}

// After the address comes an NLPID (RFC 2427), or in Cisco's form an EtherType.
void Dissector::frame_relay() {
  constexpr std::uint8_t nlpid_snap = 0x80;
  constexpr std::uint8_t nlpid_ipv6 = 0x8E;
  constexpr std::uint8_t nlpid_ipv4 = 0xCC;
  constexpr std::uint8_t nlpid_ppp = 0xCF;
  while ((rest_.u8() & 1U) == 0) {
  }
  if (next_octet() != unnumbered_information) {
    return by_ethertype(rest_.u16());
  }

  rest_.u8();
  rest_.take(next_octet() == 0 ? 1 : 0);
  const std::uint8_t nlpid = rest_.u8();
  if (nlpid == nlpid_ipv4 || nlpid == nlpid_ipv6) {
    ip();
  } else if (nlpid == nlpid_ppp) {
    ppp();
  } else if (nlpid == nlpid_snap) {
    rest_.take(3);
    by_ethertype(rest_.u16());
  }
}

// RFC 1661 §2 and RFC 1662 §3. The address and control fields may be left out, and so may the
// first octet of the protocol, whose last octet is the odd one.
void Dissector::ppp() {
  constexpr std::uint16_t ppp_ipv4 = 0x0021;
  constexpr std::uint16_t ppp_osi = 0x0023;
  constexpr std::uint16_t ppp_ipv6 = 0x0057;
  constexpr std::uint16_t ppp_cisco_discovery = 0x0207;
  constexpr std::uint16_t ppp_mpls = 0x0281;
  constexpr std::uint16_t ppp_mpls_multicast = 0x0283;
  constexpr std::uint16_t first_control_protocol = 0x8000;
  rest_.take(next_octet() == UINT8_MAX ? 2 : 0);
  const std::uint16_t protocol = (next_octet() & 1U) != 0 ? rest_.u8() : rest_.u16();
  if (protocol == ppp_ipv4 || protocol == ppp_ipv6) {
    ip();
  } else if (protocol == ppp_mpls || protocol == ppp_mpls_multicast) {
    mpls();
  } else if (protocol < first_control_protocol && protocol != ppp_osi &&
             protocol != ppp_cisco_discovery) {
    found_.obstacle = fmt::format("PPP protocol 0x{:04X} is not supported", protocol);
  }
}

// RFC 2516 §4: Version and Type (1) | Code (1) | Session (2) | Length (2)
void Dissector::pppoe() {
  rest_.u8();
  const bool session_data = rest_.u8() == 0;
  rest_.u32();
  if (session_data) {
    ppp();
  }
}

// RFC 3032 §2.1. Nothing names what is under the last label: IP, or a pseudowire's Ethernet with
// or without a control word (RFC 4448).
void Dissector::mpls() {
  constexpr std::uint32_t bottom_of_stack = 0x100;
  constexpr std::size_t control_word_size = 4;
  while ((rest_.u32() & bottom_of_stack) == 0) {
  }

  const unsigned version = next_octet() >> 4U;
  const ByteView payload = Reader(rest_).rest();
  if (looks_like_ip(rest_)) {
    return ip();
  }
  if (version == 0 && payload.size() > control_word_size &&
      looks_like_ethernet(payload.subspan(control_word_size))) {
    rest_.take(control_word_size);
    return ethernet();
  }
  if (looks_like_ethernet(payload)) {
    return ethernet();
  }
  if (version == 4 || version == 6) {
    return ip();
  }
  found_.obstacle = "what is under its MPLS labels is neither IP nor Ethernet with IP";
}

}  // namespace pathproof
