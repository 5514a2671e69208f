// Summaries for a CI job's page.
#pragma once

#include "harness/result/tally.h"
#include "reports/merge.h"

namespace pathproof {

std::string markdown_summary(const Run& run, const Catalogue& catalogue);
std::string markdown_comparison(const std::vector<StoredRun>& runs, const Catalogue& catalogue);

}  // namespace pathproof
