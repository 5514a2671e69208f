// Self-contained HTML reports: no server, no network, and readable without scripts.
#pragma once

#include "harness/result/tally.h"
#include "reports/merge.h"

namespace pathproof {

std::string html_report(const Run& run, const Catalogue& catalogue);

// `pages` has the address of each run's own report.
std::string html_comparison(const std::vector<StoredRun>& runs,
                            const std::vector<std::string>& pages, const Catalogue& catalogue);

}  // namespace pathproof
