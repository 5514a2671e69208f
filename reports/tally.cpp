#include "reports/tally.h"

#include <algorithm>

#include "speakers/wire/bytes.h"

namespace pathproof {
namespace {

Standing standing_of(Outcome outcome) {
  constexpr std::array by_outcome{Standing::passed, Standing::failed, Standing::unsupported,
                                  Standing::failed, Standing::untested};
  return by_outcome.at(code(outcome));
}

void combine(Standing& standing, Standing more) {
  constexpr std::array weight{2, 3, 1, 0};
  if (weight.at(code(more)) > weight.at(code(standing))) {
    standing = more;
  }
}

}  // namespace

Tally::Tally(const Run& run, const Catalogue& catalogue) {
  for (const Requirement& requirement : catalogue.all()) {
    requirements.push_back({&requirement, Standing::untested, {}});
  }

  for (std::size_t index = 0; index < run.results.size(); ++index) {
    const Result& result = run.results[index];
    const auto note = [&](const std::string& id, Outcome outcome) {
      if (const Requirement* requirement = catalogue.find(id);
          requirement != nullptr && result.outcome != Outcome::error) {
        RequirementTally& tally =
            requirements.at(static_cast<std::size_t>(requirement - catalogue.all().data()));
        combine(tally.results.try_emplace(index, Standing::untested).first->second,
                standing_of(outcome));
        combine(tally.standing, standing_of(outcome));
      }
    };
    for (const CheckResult& check : result.checks) {
      for (const std::string& id :
           check.on_target ? check.requirements : std::vector<std::string>()) {
        note(id, check.outcome);
      }
    }
    for (const Finding& finding : result.findings) {
      note(finding.kind, finding.outcome);
    }
  }

  for (const RequirementTally& tally : requirements) {
    if (specifications.empty() || specifications.back().name != tally.requirement->specification) {
      specifications.push_back({tally.requirement->specification, {}});
    }
    ++specifications.back().counts.at(code(tally.requirement->level)).at(code(tally.standing));
  }
}

std::string totals(const Run& run) {
  std::size_t known = 0;
  std::size_t warnings = 0;
  std::size_t flags = 0;
  for (const Result& result : run.results) {
    known += result.outcome == Outcome::fail && !result.newly_failed() ? 1 : 0;
    warnings += result.warnings();
    flags += result.flags.size();
  }

  std::string text =
      fmt::format("{} passed, {} failed", run.count(Outcome::pass), run.count(Outcome::fail));
  const auto add = [&](std::size_t count, const char* one, const char* several) {
    if (count > 0) {
      text += fmt::format(", {} {}", count, count == 1 ? one : several);
    }
  };
  text += known > 0 ? fmt::format(" ({} known)", known) : "";
  add(run.count(Outcome::unsupported), "unsupported", "unsupported");
  add(run.count(Outcome::error), "error", "errors");
  add(warnings, "warning", "warnings");
  add(flags, "change from the baseline", "changes from the baseline");
  return text + (run.partial ? "; PARTIAL: the run was interrupted" : "");
}

}  // namespace pathproof
