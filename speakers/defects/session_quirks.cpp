// Quirks of the TCP connection and the OPEN.
#include "speakers/defects/kinds.h"

namespace pathproof {
namespace {

constexpr std::uint8_t bgp_version = 4;
constexpr std::uint8_t capabilities_parameter = 2;
constexpr std::uint8_t extended_parameters = 255;

Duration doubling_idle_hold(std::size_t flaps) {
  constexpr Duration first{100};
  constexpr std::size_t max_doublings = 4;
  return first * (1U << std::min(flaps - 1, max_doublings));
}

// With an Optional Parameter for each capability.
Bytes open_in_parts(bool extended, const Open& open) {
  Writer parameters;
  for (const Capability& each : open.capabilities) {
    const std::size_t size = each.value.size() + 2;
    parameters.u8(capabilities_parameter);
    extended ? parameters.u16(size) : parameters.u8(size);
    parameters.u8(each.code).u8(each.value.size()).bytes(each.value);
  }

  Writer body;
  body.u8(bgp_version).u16(code(open.my_as)).u16(open.hold_time).u32(open.identifier);
  const std::size_t size = parameters.view().size();
  extended ? body.u8(UINT8_MAX).u8(extended_parameters).u16(size) : body.u8(size);
  return frame_message(MessageType::open, body.bytes(parameters.view()).view());
}

void add_unknown_capabilities(Open& open, const Profile& /*profile*/) {
  constexpr std::uint8_t host_name = 73;
  constexpr std::uint8_t experimental = 240;
  const ByteView name = as_bytes("router");
  open.capabilities.insert(open.capabilities.begin(), {experimental, {}});
  open.capabilities.push_back({host_name, Writer().u8(name.size()).bytes(name).u8(0).take()});
}

}  // namespace

std::vector<Quirk> session_quirks() {
  return {
      {"opens-actively", "connects to its neighbours, as well as listening", "RFC 4271 §8.2.1",
       set(&Behaviour::opens_actively, true)},
      {"idle-hold", "refuses a neighbour for 100 ms after a flap, doubling up to 1.6 s",
       "RFC 4271 §8.1.1", set(&Behaviour::idle_hold, doubling_idle_hold)},
      {"split-writes", "pauses inside the header of a message", "RFC 4271 §4",
       set(&Behaviour::write_split, WriteSplit{marker_size + 1, Duration(2)})},
      {"unknown-capabilities", "offers capabilities that its neighbours do not know", "RFC 5492 §3",
       alter_open(add_unknown_capabilities)},
      {"capabilities-reversed", "lists its capabilities in another order", "RFC 5492 §4",
       alter_open([](Open& open, const Profile&) { std::ranges::reverse(open.capabilities); })},
      {"parameter-for-each-capability", "puts each capability in an Optional Parameter of its own",
       "RFC 5492 §4", set(&Behaviour::encode_open, std::bind_front(open_in_parts, false))},
      {"extended-optional-parameters", "always uses the extended encoding of an OPEN",
       "RFC 9072 §2", set(&Behaviour::encode_open, std::bind_front(open_in_parts, true))},
  };
}

}  // namespace pathproof
