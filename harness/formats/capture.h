// The BGP and BMP in a pcap or pcapng file. Memory follows the open connections, not the file.
#pragma once

#include "harness/formats/recording_reader.h"

namespace pathproof {

void read_capture(RecordSource& source, MessageSink& sink);

}  // namespace pathproof
