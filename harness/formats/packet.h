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
  ByteView payload;        // Into the frame.
  bool cut_short = false;  // The capture has less of the payload than was sent.
};

enum class LinkType : std::uint8_t { ethernet, linux_cooked, linux_cooked_2, loopback, raw_ip };

// Nothing for a frame that is not TCP, is a fragment, or has its headers cut off.
std::optional<TcpSegment> read_frame(ByteView frame, LinkType type);

Bytes ethernet_frame(const TcpSegment& segment, std::uint32_t acknowledged);

}  // namespace pathproof
