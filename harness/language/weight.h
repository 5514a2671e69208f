// What the parts of a scenario cost, so that a small file cannot ask for unbounded memory.
#pragma once

#include "harness/scenario/scenario.h"

namespace pathproof {

// In routers, links or plain steps. A long path or a large attribute weighs as several.
std::size_t weight_of(const Topology& topology);
std::size_t weight_of(const std::vector<RpkiEdit>& records);
std::size_t weight_of(const Step& step);

}  // namespace pathproof
