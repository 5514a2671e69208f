#include "harness/judge/conditions.h"

namespace pathproof {

void Comparison::field(const std::string& name, const std::string& expected,
                       const std::string& observed, bool holds) {
  expected_.push_back(fmt::format("{} {}", name, expected));
  observed_.push_back(fmt::format("{} {}", name, observed));
  if (!holds) {
    result_.mismatches.push_back({name, expected, observed});
  }
}

void Comparison::cannot_tell(const std::string& name, const std::string& expected,
                             const std::string& why) {
  field(name, expected, "cannot be told: " + why, true);
  undecidable_ = true;
}

void Comparison::because(const std::string& reason) {
  result_.reason += (result_.reason.empty() || reason.empty() ? "" : "; ") + reason;
}

void Comparison::show(Table table) {
  if (!table.rows.empty()) {
    result_.pointer.tables.push_back(std::move(table));
  }
}

CheckResult Comparison::take() {
  result_.expected = joined(expected_, "; ");
  result_.observed = joined(observed_, "; ");
  const Outcome unless_failed = undecidable_ ? Outcome::unsupported : Outcome::pass;
  result_.outcome = result_.mismatches.empty() ? unless_failed : Outcome::fail;
  return std::move(result_);
}

}  // namespace pathproof
