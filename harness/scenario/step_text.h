// A scenario's actions in words, for the log of a run and for its report.
#pragma once

#include "harness/scenario/scenario.h"

namespace pathproof {

// `topology` is the one in force before the step. The only check that acts is a load.
std::string describe_step(const Step& step, const Topology& topology);

}  // namespace pathproof
