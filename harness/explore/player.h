// Plays one history against the target, and then against a fresh copy of it.
#pragma once

#include "harness/explore/playing.h"

namespace pathproof::explore {

// It must run in a process of its own, isolated for the lab. Throws for the harness's own trouble.
Played play(const Playing& playing, const RunSettings& settings);

}  // namespace pathproof::explore
