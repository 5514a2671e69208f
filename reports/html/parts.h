// The small pieces that the pages share. Private to this folder.
#pragma once

#include "reports/html/view.h"
#include "reports/overview.h"

namespace pathproof {

std::string page(const std::string& title, Markup body);

// Its colour comes from the keyword, which it shows with spaces for hyphens.
Markup badge(std::string_view keyword);
// The worst comes first.
inline constexpr auto shown_outcomes =
    words("error", "fail", "known", "warning", "pass", "unsupported");
std::string shown_outcome(const Result& result);

// A link to the rule's section, unless its address could do more than open a page.
Markup section_link(const Requirement& rule);
// The same, with the level and the summary.
Markup citation(const Requirement& rule);
Markup standing_bar(const StandingCounts& counts);

// Filters what has a data-state in the same <section>. `id` starts the ids of its fields.
Markup filter_bar(const char* id, const char* hint, const std::vector<std::string>& states);

inline std::string anchor_of(std::size_t result) {
  return fmt::format("s{}", result);
}
std::string anchor_of(const SpecificationOverview& specification);

// With "→" for "->".
std::string with_arrows(std::string text);

// A variant that adds nothing to its plain scenario gets neither checks nor drawings.
bool told_in_full(const Result& result);

}  // namespace pathproof
