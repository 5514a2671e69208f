#include "harness/formats/pcapng.h"

#include "harness/formats/packet.h"
#include "speakers/wire/message.h"
#include "speakers/wire/rtr.h"

namespace pathproof {
namespace {

constexpr std::size_t first_unassigned_port = 61000;
constexpr std::size_t unassigned_ports = 4000;

// pcapng, in big-endian order, which the byte-order magic declares.
class PcapngWriter {
 public:
  PcapngWriter() {
    constexpr std::uint32_t section_header = 0x0A0D0D0A;
    constexpr std::uint32_t byte_order_magic = 0x1A2B3C4D;
    constexpr std::uint32_t interface_description = 1;
    constexpr std::uint16_t link_type_ethernet = 1;
    block(section_header,
          Writer().u32(byte_order_magic).u16(1).u16(0).u32(UINT32_MAX).u32(UINT32_MAX).view());
    block(interface_description, Writer().u16(link_type_ethernet).u16(0).u32(0).view());
  }

  void packet(std::uint64_t microseconds, ByteView frame) {
    constexpr std::uint32_t enhanced_packet = 6;
    Writer body;
    body.u32(0).u32(microseconds >> 32U).u32(microseconds & UINT32_MAX);
    body.u32(frame.size()).u32(frame.size()).bytes(frame).bytes(Bytes((4 - frame.size() % 4) % 4));
    block(enhanced_packet, body.view());
  }

  Bytes take() { return out_.take(); }

 private:
  void block(std::uint32_t type, ByteView body) {
    constexpr std::size_t framing = 12;
    out_.u32(type).u32(framing + body.size()).bytes(body).u32(framing + body.size());
  }

  Writer out_;
};

}  // namespace

Bytes to_pcapng(const Trace& trace) {
  PcapngWriter file;
  std::map<std::size_t, std::array<std::uint32_t, 2>> next;  // Sequence numbers, by connection.

  for (const Event& event : trace.events()) {
    const Connection& connection = trace.connection_of(event);
    std::array<Endpoint, 2> ends = connection.endpoints;
    ends.at(1 - connection.opener).port = connection.link ? bgp_port : rtr_port;
    if (!connection.link) {  // Nor may the router's port be one that Wireshark knows.
      ends.at(connection.opener).port =
          static_cast<std::uint16_t>(first_unassigned_port + event.connection % unassigned_ports);
    }

    std::array<std::uint32_t, 2>& sequence = next[event.connection];
    const auto emit = [&](std::size_t from, std::uint8_t flags, ByteView payload) {
      const std::uint32_t acknowledged = (flags & tcp::ack) != 0 ? sequence.at(1 - from) : 0;
      file.packet(event.microseconds, ethernet_frame({ends.at(from), ends.at(1 - from),
                                                      sequence.at(from), flags, payload},
                                                     acknowledged));
      const bool counted = (flags & (tcp::syn | tcp::fin)) != 0;
      sequence.at(from) += static_cast<std::uint32_t>(payload.size()) + (counted ? 1 : 0);
    };

    if (event.kind == EventKind::opened) {
      sequence.fill(static_cast<std::uint32_t>(event.frame << 16U));
      emit(event.from, tcp::syn, {});
      emit(1U - event.from, tcp::syn | tcp::ack, {});
      emit(event.from, tcp::ack, {});
    } else if (event.kind == EventKind::closed) {
      emit(event.from, tcp::fin | tcp::ack, {});
    }
    for (std::size_t at = 0; at < event.data.size(); at += max_segment) {
      emit(event.from, tcp::push | tcp::ack,
           ByteView(event.data).subspan(at, std::min(max_segment, event.data.size() - at)));
    }
  }
  return file.take();
}

}  // namespace pathproof
