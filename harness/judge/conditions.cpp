#include "harness/judge/conditions.h"

namespace pathproof {

void Comparison::field(const std::string& name, const std::string& expected,
                       const std::string& observed, bool holds) {
  expected_.push_back(fmt::format("{} {}", name, expected));
  observed_.push_back(fmt::format("{} {}", name, observed));
  if (!holds) {
    seen_.result.mismatches.push_back({name, expected, observed});
  }
}

void Comparison::cannot_tell(const std::string& name, const std::string& expected,
                             const std::string& why) {
  field(name, expected, "cannot be told: " + why, true);
  undecidable_ = true;
}

void Comparison::because(const std::string& reason) {
  seen_.result.reason += (seen_.result.reason.empty() || reason.empty() ? "" : "; ") + reason;
}

void Comparison::show(Table table) {
  if (!table.rows.empty()) {
    seen_.result.pointer.tables.push_back(std::move(table));
  }
}

void Comparison::point_at(std::size_t event) {
  seen_.result.pointer.frame = snapshot_.wire.frame_of(event);
}

void Comparison::rest_on(std::size_t event) {
  point_at(event);
  seen_.event = event;
}

Observation Comparison::take() {
  seen_.result.expected = joined(expected_, "; ");
  seen_.result.observed = joined(observed_, "; ");
  const Outcome unless_failed = undecidable_ ? Outcome::unsupported : Outcome::pass;
  seen_.result.outcome = seen_.result.mismatches.empty() ? unless_failed : Outcome::fail;
  seen_.could_be_slow = seen_.result.outcome == Outcome::fail && seen_.conclusive &&
                        (!seen_.event || snapshot_.timeline.stale(*seen_.event));
  return std::move(seen_);
}

}  // namespace pathproof
