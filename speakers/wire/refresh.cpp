#include "speakers/wire/refresh.h"

namespace pathproof {

Bytes encode_route_refresh(Family family) {
  return frame_message(MessageType::route_refresh,
                       Writer().u16(afi_of(family)).u8(0).u8(safi_unicast).view());
}

std::optional<Family> decode_route_refresh(ByteView message) {
  Reader reader(body_of(message), "the ROUTE-REFRESH");
  const std::optional<Family> family = family_of_afi(reader.u16());
  reader.u8();
  return reader.u8() == safi_unicast ? family : std::nullopt;
}

}  // namespace pathproof
