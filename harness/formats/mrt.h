// MRT (RFC 6396, RFC 8050): BGP4MP messages, and RIB entries, each of which is given as an UPDATE.
#pragma once

#include "harness/formats/recording_reader.h"

namespace pathproof {

bool is_mrt(ByteView start);
void read_mrt(RecordSource& source, MessageSink& sink);

}  // namespace pathproof
