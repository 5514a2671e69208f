// What `check` prints at the end.
#pragma once

#include "harness/judge/inspection_summary.h"

namespace pathproof {

// The longer lists are cut to their worst entries.
std::string summary_text(const InspectionSummary& summary);
// One line, with every entry.
std::string summary_json(const InspectionSummary& summary);

}  // namespace pathproof
