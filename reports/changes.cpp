#include "reports/changes.h"

#include <set>

namespace pathproof {
namespace {

std::set<std::string> faults_of(const Result& result) {
  std::set<std::string> faults;
  for (std::size_t i = 0; i < result.checks.size(); ++i) {
    if (went_wrong(result.checks[i].outcome)) {
      faults.insert(fmt::format("{} {}", i, result.checks[i].observed));
    }
  }
  for (const Finding& finding : result.findings) {
    faults.insert(finding.kind + finding.subject);
  }
  return faults;
}

}  // namespace

std::vector<ChangedResult> changes_between(const Run& before, const Run& after) {
  std::map<std::string, ChangedResult> by_label;
  for (const Result& result : before.results) {
    by_label[result.label()].before = &result;
  }
  for (const Result& result : after.results) {
    by_label[result.label()].after = &result;
  }

  std::vector<ChangedResult> changes;
  const auto word = [](const Result* result) {
    return result != nullptr ? to_string(result->outcome) : "not run";
  };
  for (auto& [label, change] : by_label) {
    change.label = label;
    if (word(change.before) != word(change.after)) {
      change.what = fmt::format("{} → {}", word(change.before), word(change.after));
    } else if (faults_of(*change.before) != faults_of(*change.after)) {
      change.what =
          fmt::format("still {}, but with other failures or warnings", change.after->outcome);
    } else {
      continue;
    }
    changes.push_back(change);
  }
  return changes;
}

}  // namespace pathproof
