// From a link-layer frame, through any tunnels, to the TCP segment in it.
#pragma once

#include "harness/formats/packet.h"

namespace pathproof {

struct Dissection {
  std::optional<TcpSegment> segment;
  std::string obstacle;  // If there may be a segment that cannot be reached, why.
};

Dissection dissect(ByteView frame, LinkType type);

// One frame's way down. Each step reads a header and calls the step for what follows it. The link
// layers are in dissection_link.cpp; IP, its tunnels and TCP are in dissection.cpp.
class Dissector {
 public:
  explicit Dissector(ByteView frame) : rest_(frame, "the packet") {}

  // Throws WireError if a header is cut short.
  Dissection run(LinkType type) &&;

 private:
  void link(LinkType type);
  void ethernet();
  void by_ethertype(std::uint16_t type);
  void juniper_ethernet();
  void llc();
  void cisco_hdlc();
  void frame_relay();
  void ppp();
  void pppoe();
  void mpls();

  void ip();
  void ipv4();
  void ipv6();
  void by_protocol(std::uint8_t protocol);
  void fragment_of(std::uint8_t protocol);
  void gre();
  void erspan(std::uint16_t type);
  void udp();
  void vxlan(bool generic);
  void tcp();

  // What follows is a payload of this length; the rest of the frame is padding.
  void limit_to(std::size_t length);
  void descend();
  [[nodiscard]] std::uint8_t next_octet() const { return Reader(rest_).u8(); }

  Reader rest_;
  unsigned depth_ = 0;
  TcpSegment segment_;
  Dissection found_;
};

}  // namespace pathproof
