// A trace as a capture file.
#pragma once

#include "harness/trace/trace.h"

namespace pathproof {

// The payloads are as they crossed. The IP and TCP headers are rebuilt, so that Wireshark decodes
// BGP with no options. RTR is not put on its assigned port, where Wireshark would call every ASPA
// PDU malformed.
Bytes to_pcapng(const Trace& trace);

}  // namespace pathproof
