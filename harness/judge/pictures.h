// What a report draws of a check. Nothing here has a part in a verdict.
#pragma once

#include "harness/judge/snapshot.h"

namespace pathproof {

// The route that stands on the link, and the links by which it came. The way goes back for as long
// as one input of each router fits what it sent. If no route stands, it is the way of the latest
// one that the sender was offered. A sender that rejects ASPA-invalid routes has the ramps of its
// input.
Pictures picture_of_link(const Snapshot& snapshot, SessionId sender, const Prefix& prefix);

// Nothing unless the check names a Secure_Path.
std::optional<DrawnPath> expected_path(const ExpectRoute& expected, const Snapshot& snapshot);

// Nothing if verification did not get as far as the ramps.
std::optional<DrawnRamps> drawn_ramps(const AspaResult& result, AspaDirection direction,
                                      Asn receiver, const AspaTable& table);

}  // namespace pathproof
