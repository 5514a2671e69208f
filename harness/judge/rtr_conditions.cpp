// <expect-rtr>
#include "harness/judge/conditions.h"

namespace pathproof {

Observation judge_condition(const ExpectRtr& expected, const Snapshot& snapshot) {
  const std::string& name = snapshot.testbed.topology.router_at(expected.subject).name;
  Comparison comparison(name + " -> cache", snapshot);
  const RtrState seen = snapshot.wire.rtr(
      snapshot.testbed.cache_client(snapshot.testbed.topology.end(expected.subject).router));
  if (!seen.version) {
    comparison.inconclusive();
    comparison.field("query", "sent", "none");
    return comparison.take();
  }

  seen.errors.empty() ? comparison.point_at(seen.last_event) : comparison.rest_on(seen.last_event);
  if (expected.reports) {
    const bool fits =
        !seen.errors.empty() &&
        (expected.codes.empty() || std::ranges::count(expected.codes, seen.errors[0]) > 0);
    const std::string codes =
        expected.codes.empty() ? "of any code" : joined(expected.codes, " or ");
    comparison.field("Error Report", *expected.reports ? codes : "none",
                     seen.errors.empty() ? "none" : std::to_string(seen.errors[0]),
                     *expected.reports ? fits : seen.errors.empty());
  }
  if (expected.dropped) {
    comparison.field("session", *expected.dropped ? "dropped" : "kept",
                     seen.dropped ? "dropped" : "kept");
  }
  if (expected.version) {
    comparison.field("version", std::to_string(*expected.version), std::to_string(*seen.version));
  }
  return comparison.take();
}

}  // namespace pathproof
