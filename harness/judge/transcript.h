// Retells a trace for a report.
#pragma once

#include "harness/judge/snapshot.h"
#include "harness/scenario/scenario.h"

namespace pathproof {

struct DescribedEvent {
  TranscriptMessage message;
  bool of_interest =
      false;  // It is no marker, KEEPALIVE, or RTR of routine or of a simulated router.
};

// `replay` must have been given the events before this one, in this same way.
DescribedEvent describe_event(WireState& replay, std::size_t index, const Testbed& testbed,
                              const Profile& profile);

// Leaves out markers, KEEPALIVEs and the simulated routers' RTR. Of a long trace it keeps the
// start, and the frames that `result`'s failures point at.
Transcript make_transcript(const Trace& trace, const Testbed& testbed, const Scenario& scenario,
                           const Result& result);

}  // namespace pathproof
