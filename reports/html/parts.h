// The pieces that the pages are made of. Private to this folder. Arguments named `html` are
// markup; all others are escaped.
#pragma once

#include "harness/files/xml.h"
#include "reports/html/html.h"

namespace pathproof {

std::string page(std::string_view title, std::string_view html);
std::string badge(std::string_view word);
std::string shown_outcome(const Result& result);  // Also "known" and "warning".
std::string link_to(std::string_view address, std::string_view html);
std::string section_link(const Requirement& requirement);
std::string filter_bar(const std::vector<std::string>& states);
// A bar of the standings, in proportion, and the same in words.
std::string standing_bar(const StandingCounts& counts);
std::string standing_words(const StandingCounts& counts);

inline std::string anchor_of(std::size_t result) {
  return fmt::format("s{}", result);
}

// A variant that adds nothing to its plain scenario gets neither checks nor drawings.
inline bool told_in_full(const Result& result) {
  const bool adds_nothing =
      result.variant && (result.variant->fails_as_plain ||
                         (result.outcome == Outcome::pass && result.warnings() == 0));
  return result.missing.empty() && !adds_nothing;
}

// An SVG for each result, from one run of Graphviz. Empty where it cannot be had.
std::vector<std::string> draw_topologies(const std::vector<Result>& results);
std::string sequence_diagram(const Result& result, const std::string& anchor);
std::string load_section(const LoadReport& load);
std::string scenario_section(const Result& result, const std::string& anchor,
                             std::string_view drawing_html, const Catalogue& catalogue);

extern const char* const report_style;
extern const char* const report_script;

}  // namespace pathproof
