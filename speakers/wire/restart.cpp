#include "speakers/wire/restart.h"

namespace pathproof {
namespace {

constexpr std::uint16_t restart_state_bit = 0x8000;
constexpr std::uint8_t forwarding_state_bit = 0x80;

Bytes afi_and_safi(Family family) {
  return Writer().u16(afi_of(family)).u8(safi_unicast).take();
}

GracefulRestart read_restart(Reader value) {
  const std::uint16_t head = value.u16();
  GracefulRestart restart{.restarted = (head & restart_state_bit) != 0,
                          .seconds = static_cast<std::uint16_t>(head & max_restart_time)};
  while (!value.empty()) {
    const std::optional<Family> family = family_of_afi(value.u16());
    const bool unicast = value.u8() == safi_unicast;
    const bool forwarding = (value.u8() & forwarding_state_bit) != 0;
    if (family && unicast) {
      restart.families.add(*family);
    }
    if (family && unicast && forwarding) {
      restart.forwarding.add(*family);
    }
  }
  return restart;
}

}  // namespace

Capability restart_capability(const GracefulRestart& restart) {
  Writer value;
  value.u16((restart.restarted ? restart_state_bit : 0U) | restart.seconds);
  for (const Family family : all_families) {
    if (restart.families.has(family)) {
      value.bytes(afi_and_safi(family))
          .u8(restart.forwarding.has(family) ? forwarding_state_bit : 0);
    }
  }
  return {capability::graceful_restart, value.take()};
}

std::optional<GracefulRestart> restart_of(const Open& open) {
  const auto last = std::find_if(
      open.capabilities.rbegin(), open.capabilities.rend(),
      [](const Capability& each) { return each.code == capability::graceful_restart; });
  try {
    return last == open.capabilities.rend()
               ? std::nullopt
               : std::optional(read_restart({last->value, "the capability"}));
  } catch (const WireError&) {
    return std::nullopt;
  }
}

void mark_restarted(Open& open) {
  for (Capability& each : open.capabilities) {
    if (each.code == capability::graceful_restart && !each.value.empty()) {
      each.value[0] |= restart_state_bit >> 8U;
    }
  }
}

Bytes encode_end_of_rib(Family family) {
  UpdateFrame frame;
  if (family != Family::ipv4) {
    frame.attributes.push_back({attribute::optional, attribute::mp_unreach, afi_and_safi(family)});
  }
  return encode_update_frame(frame);
}

std::optional<Family> end_of_rib_in(UpdateFields fields) {
  if (!fields.withdrawn.empty() || !fields.nlri.empty()) {
    return std::nullopt;
  }
  if (fields.attributes.empty()) {
    return Family::ipv4;
  }
  const auto only = take_attribute(fields.attributes);
  const bool marks_ipv6 = only && fields.attributes.empty() &&
                          only->type == attribute::mp_unreach &&
                          std::ranges::equal(only->value, afi_and_safi(Family::ipv6));
  return marks_ipv6 ? std::optional(Family::ipv6) : std::nullopt;
}

}  // namespace pathproof
