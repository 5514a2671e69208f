// Quirks of the TCP connection and the OPEN.
#include "speakers/defects/kinds.h"
#include "speakers/wire/forms.h"

namespace pathproof {
namespace {

Duration doubling_idle_hold(std::size_t flaps) {
  constexpr Duration first{100};
  constexpr std::size_t max_doublings = 4;
  return first * (1U << std::min(flaps - 1, max_doublings));
}

Inflict open_in_parts(bool extended) {
  return set(&Behaviour::encode_open,
             [=](const Open& open) { return encode_open_in_parts(open, extended); });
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
       "RFC 5492 §4", open_in_parts(false)},
      {"extended-optional-parameters", "always uses the extended encoding of an OPEN",
       "RFC 9072 §2", open_in_parts(true)},
  };
}

}  // namespace pathproof
