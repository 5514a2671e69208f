// The Graceful Restart capability and the End-of-RIB marker (RFC 4724 §2 and §3).
#pragma once

#include "speakers/wire/open.h"
#include "speakers/wire/update_frame.h"

namespace pathproof {

constexpr std::uint16_t max_restart_time = 0x0FFF;

// Restart Flags (4 bits) | Restart Time (12) | for each family: AFI (16) | SAFI (8) | Flags (8)
struct GracefulRestart {
  bool restarted = false;
  std::uint16_t seconds = 0;
  Families families;
  Families forwarding;  // Those of `families` whose forwarding state was kept.

  bool operator==(const GracefulRestart&) const = default;
};

Capability restart_capability(const GracefulRestart& restart);
// From the last such capability; nothing if there is none, or it is cut short.
std::optional<GracefulRestart> restart_of(const Open& open);
// Sets the Restart State bit, if the OPEN has the capability.
void mark_restarted(Open& open);

Bytes encode_end_of_rib(Family family);
// The unicast family, if the UPDATE is that marker.
std::optional<Family> end_of_rib_in(UpdateFields fields);

}  // namespace pathproof
