// The least that any target can do: start, and pass one plain route on.
#pragma once

#include "harness/run/job.h"

namespace pathproof {

// Its evidence goes where `settings` says. Nothing if it was interrupted.
std::optional<Result> smoke_run(RunSettings settings);

}  // namespace pathproof
