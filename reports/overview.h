// The conclusions of a run. The console, summary.md and the page's first screen all tell these.
#pragma once

#include "harness/result/tally.h"
#include "reports/causes.h"

namespace pathproof {

// A verdict as it is told. `no_fault_so_far` stands for `conforms` in a run that was not the whole
// suite, as the scenarios that were left out may break the same rules.
enum class Conclusion : std::uint8_t {
  fails,
  incomplete,
  no_fault_so_far,
  conforms,
  not_implemented,
  not_run,
};
constexpr auto keywords(Conclusion /*tag*/) {
  return words("fails", "incomplete", "no-fault-so-far", "conforms", "not-implemented", "not-run");
}

// A keyword with spaces for its hyphens.
template <Keyworded Enum>
std::string in_words(Enum value) {
  std::string text = to_string(value);
  std::ranges::replace(text, '-', ' ');
  return text;
}

inline constexpr std::array standings_as_told{Standing::failed,       Standing::passed,
                                              Standing::not_observed, Standing::not_run,
                                              Standing::unsupported,  Standing::untestable};

// "2 failed, 40 passed, 1 not observed"
std::string standings_text(const StandingCounts& counts);

struct SpecificationOverview {
  SpecificationTally tally;
  Conclusion conclusion = Conclusion::not_run;
  std::size_t kept_by_template = 0;  // The MUSTs that are not observed for that reason.

  [[nodiscard]] bool headline() const { return tally.first_rule->headline; }
  // "BGPsec, RFC 8205"
  [[nodiscard]] std::string full_name() const;
  // "BGPsec"
  [[nodiscard]] const std::string& short_name() const;
  // What the conclusion rests on.
  [[nodiscard]] std::string grounds() const;
};

struct Overview {
  Overview(const Run& run, const Catalogue& catalogue);

  Tally tally;
  bool whole = false;  // The whole suite ran to its end.
  std::string extent;  // That, in words.
  std::string date;
  Conclusion conclusion = Conclusion::incomplete;  // Of the whole run.
  std::string sentence;                            // That, in words.
  // The headline ones come first, and the rest are in the catalogue's order.
  std::vector<SpecificationOverview> specifications;
  std::vector<ReportedCause> causes;

  // Those that were run: the headline ones, and then the rest from the worst to the best.
  [[nodiscard]] std::vector<SpecificationOverview> tested() const;
};

}  // namespace pathproof
