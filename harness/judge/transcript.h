// Retells a trace for a report.
#pragma once

#include "harness/judge/snapshot.h"

namespace pathproof {

// Leaves out markers, KEEPALIVEs and the simulated routers' RTR. Of a long trace it keeps the
// start, and the frames that `result`'s failures point at.
Transcript make_transcript(const Trace& trace, const Testbed& testbed, const Profile& profile,
                           const Result& result);

}  // namespace pathproof
