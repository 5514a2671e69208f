// The network of a scenario, with the way of a route on it. Private to this folder.
#pragma once

#include "reports/html/network_layout.h"

namespace pathproof {

// The styles of the links that a check lights, by their numbers. The page's script gets them too,
// and lights the way of the check that is opened.
std::map<std::size_t, std::string> lit_links(const CheckResult& check,
                                             const TranscriptStage& stage);

// "CE-2 → PE-2 → PE-1". Empty if the check follows no route.
std::string way_text(const CheckResult& check, const Transcript& transcript);

// `lit` has the styles of some links. Empty if there is no layout.
Markup network_picture(const TranscriptStage& stage, const NetworkLayouts& layouts,
                       const AsTints& tints, const std::map<std::size_t, std::string>& lit);

}  // namespace pathproof
