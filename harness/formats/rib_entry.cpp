#include "harness/formats/rib_entry.h"

#include "speakers/wire/update_frame.h"

namespace pathproof {

// An entry's MP_REACH_NLRI has only the next hop (RFC 6396 §4.3.4), or in some writers' files all
// of what was received. Either way it gives place to one with the entry's prefix alone.
Bytes rib_entry_update(const Prefix& prefix, ByteView attributes,
                       std::optional<std::uint32_t> path_id) {
  Writer kept;
  for (Reader rest(attributes, "an attribute"); !rest.empty();) {
    Reader head = rest;
    const bool extended = (head.u8() & attribute::extended_length) != 0;
    const std::uint8_t type = head.u8();
    const std::size_t length = extended ? head.u16() : head.u8();
    const ByteView whole = rest.take(rest.remaining() - head.remaining() + length);
    if (type != attribute::mp_reach && type != attribute::mp_unreach) {
      kept.bytes(whole);
    }
  }

  const Family family = prefix.family();
  Writer reach;
  reach.u16(afi_of(family)).u8(safi_unicast).u8(address_size(family));
  reach.bytes(Address{family}.view()).u8(0);
  if (path_id) {
    reach.u32(*path_id);
  }
  write_nlri(reach, prefix.truncated(prefix.length));
  kept.u8(attribute::optional).u8(attribute::mp_reach).u8(reach.view().size()).bytes(reach.view());
  return frame_message(MessageType::update,
                       Writer().u16(0).u16(kept.view().size()).bytes(kept.view()).view());
}

}  // namespace pathproof
