// Retells a trace for a report.
#pragma once

#include "harness/judge/setting.h"

namespace pathproof {

// Leaves out markers, KEEPALIVEs and the simulated routers' RTR. Of a long trace it keeps the
// start, and the frames that `result`'s failures point at.
Story tell_story(const Trace& trace, const Setting& setting, const Profile& profile,
                 const Result& result);

}  // namespace pathproof
