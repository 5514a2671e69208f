#pragma once

#include "harness/result/result.h"
#include "harness/scenario/catalogue.h"

namespace pathproof {

// Unsupported scenarios, and failures that the baseline knows, are skipped tests.
std::string junit_xml(const Run& run, const Catalogue& catalogue);

}  // namespace pathproof
