// How a run stands against each requirement.
#pragma once

#include "harness/result/result.h"
#include "harness/scenario/catalogue.h"

namespace pathproof {

enum class Standing : std::uint8_t { passed, failed, unsupported, untested };
constexpr auto keywords(Standing /*tag*/) {
  return words("passed", "failed", "unsupported", "untested");
}
inline constexpr std::array all_standings{Standing::passed, Standing::failed, Standing::unsupported,
                                          Standing::untested};

using StandingCounts = std::array<std::size_t, all_standings.size()>;

// Only checks on the target's own behaviour count. One failure outweighs any number of passes.
struct RequirementTally {
  const Requirement* requirement = nullptr;
  Standing standing = Standing::untested;
  std::map<std::size_t, Standing> results;  // By index into the run's results.
};

struct SpecificationTally {
  std::string name;
  std::array<StandingCounts, keywords(Level{}).size()> counts{};  // By Level.
};

struct Tally {
  Tally(const Run& run, const Catalogue& catalogue);

  std::vector<RequirementTally> requirements;  // In the catalogue's order.
  std::vector<SpecificationTally> specifications;
};

// "12 passed, 1 failed (1 known), 3 unsupported"
std::string totals(const Run& run);

}  // namespace pathproof
