// What a baseline says, in the terms that `explore` steers by.
#pragma once

#include "harness/cli/library.h"
#include "harness/history/cause.h"
#include "harness/result/baseline.h"

namespace pathproof {

// An entry for a scenario that `explore` wrote has its cause in the id. One for a scenario of the
// suite gives the rules of its check, with the traits of that scenario; but only if a random
// history could be like it, as the same rule is broken in many ways.
std::vector<explore::Cause> faults_known_from(const Baseline& baseline, const Library& library);

}  // namespace pathproof
