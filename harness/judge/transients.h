// Finds routes that a router passed on and then took back, with nothing in between to cause it.
// Private to this folder.
#pragma once

#include "harness/judge/snapshot.h"

namespace pathproof {

struct Transient {
  const RouteEvent* passed_on = nullptr;
  const RouteEvent* taken_back = nullptr;
};

// The latest time that a neighbour announced or withdrew the prefix to the router with this end.
const RouteEvent* last_input(const Snapshot& snapshot, SessionId end, const Prefix& prefix);

// Looks at what `sender` sent in the phase that holds `event`. A router whose input kept changing
// may rightly go through routes that do not last, so those are not reported.
std::optional<Transient> find_transient(const Snapshot& snapshot, SessionId sender,
                                        const Prefix& prefix, std::size_t event);

}  // namespace pathproof
