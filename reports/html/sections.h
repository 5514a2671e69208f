// The sections of a run's page. Private to this folder.
#pragma once

#include "reports/html/network_picture.h"
#include "reports/html/parts.h"

namespace pathproof {

// One result, with all that is needed to show it. Owns nothing.
struct ShownResult {
  const Result& result;
  std::string anchor;
  const Catalogue& catalogue;
  const NetworkLayouts& layouts;
};

Markup overview_section(const Overview& overview, const Run& run);
Markup specifications_section(const Overview& overview, const Run& run);
Markup scenarios_section(const Run& run, const Catalogue& catalogue, const NetworkLayouts& layouts);

// What is inside a result's fold.
Markup result_body(const ShownResult& shown);
// Its checks and findings that went wrong, each in full.
Markup failures_section(const ShownResult& shown);
// Its actions and checks in order, beside the network of each stage.
Markup steps_section(const ShownResult& shown);
// Before, during and after, side by side. Empty unless it has a migration in only some stages.
Markup migration_section(const ShownResult& shown);
// What RFC 8206 asks of the first router that migrates in this stage. Empty if none does.
std::string migration_text(const TranscriptStage& stage);
Markup sequence_diagram(const ShownResult& shown);
Markup load_section(const LoadReport& load);

}  // namespace pathproof
