// How a run stands against each requirement and each specification.
#pragma once

#include "harness/result/result.h"
#include "harness/scenario/catalogue.h"

namespace pathproof {

enum class Standing : std::uint8_t {
  passed,
  failed,
  not_observed,
  unsupported,
  not_run,
  untestable,
};
constexpr auto keywords(Standing /*tag*/) {
  return words("passed", "failed", "not-observed", "unsupported", "not-run", "untestable");
}
inline constexpr std::array all_standings{Standing::passed,       Standing::failed,
                                          Standing::not_observed, Standing::unsupported,
                                          Standing::not_run,      Standing::untestable};

using StandingCounts = std::array<std::size_t, all_standings.size()>;

enum class Conformance : std::uint8_t { conforms, fails, incomplete, not_implemented, not_run };
constexpr auto keywords(Conformance /*tag*/) {
  return words("conforms", "fails", "incomplete", "not-implemented", "not-run");
}

// One failure outweighs any number of passes, and so does one check that could not be observed.
struct RequirementTally {
  const Requirement* requirement = nullptr;
  Standing standing = Standing::not_run;
  bool binds_target = true;  // False if it is for a feature or a version that the target lacks.
  bool kept_by_template = false;            // So its checks say nothing of the daemon.
  std::map<std::size_t, Standing> results;  // By index into the run's results.
};

struct SpecificationTally {
  std::string name;
  Conformance verdict = Conformance::not_run;
  // By Level. Entries that are no rule for a router are left out.
  std::array<StandingCounts, keywords(Level{}).size()> counts{};
  const Requirement* first_rule = nullptr;  // It has what the catalogue says of the specification.
  Features lacks;  // Those that the specification defines, and that the target was found without.
};

struct Tally {
  Tally(const Run& run, const Catalogue& catalogue);

  std::vector<RequirementTally> requirements;  // In the catalogue's order.
  std::vector<SpecificationTally> specifications;
};

// "12 passed, 1 failed (1 known), 3 unsupported"
std::string totals(const Run& run);

}  // namespace pathproof
