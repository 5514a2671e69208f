// Other encodings of the same message, each of which a receiver must understand.
#pragma once

#include "speakers/wire/open.h"
#include "speakers/wire/update_frame.h"

namespace pathproof {

// With an Optional Parameter for each capability (RFC 5492 §4); if `extended`, in the encoding of
// RFC 9072.
Bytes encode_open_in_parts(const Open& open, bool extended);

// A field that ends with prefixes.
struct PrefixField {
  Bytes* octets = nullptr;
  std::size_t start = 0;  // Of the first prefix.
  Family family = Family::ipv4;
  bool announces = false;
};

// The first field of the UPDATE that has prefixes, or else its Withdrawn Routes. Throws WireError
// for a multiprotocol attribute that is cut short, or is not of a unicast family.
PrefixField prefix_field(UpdateFrame& frame);

// RFC 4271 §4.3. Without it, a length still takes two octets where it must.
void set_extended_length(UpdateFrame& frame, bool everywhere);

// RFC 2545 §3
void add_link_local_next_hop(UpdateFrame& frame);

// Moves the IPv4 prefixes of Withdrawn Routes to MP_UNREACH_NLRI (RFC 4760 §4).
void withdraw_by_attribute(UpdateFrame& frame);

// Adds a withdrawal to an UPDATE that has none.
void add_withdrawal(UpdateFrame& frame, const Prefix& prefix);

// Cuts each AS_SEQUENCE into up to 16. Throws WireError for an AS_PATH that is cut short.
void split_sequences(UpdateFrame& frame, bool four_octet);

// Sets the bits that follow each prefix in its last octet (RFC 4271 §4.3). Throws WireError.
void set_trailing_bits(const PrefixField& field);

}  // namespace pathproof
