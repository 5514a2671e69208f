// <expect-rtr>
#include "harness/judge/conditions.h"
#include "harness/judge/rtr_audit.h"

namespace pathproof {
namespace {

using RtrEvents = std::span<const RtrEvent>;

void compare_query(QueryKind wanted, RtrEvents recent, Comparison& comparison) {
  const auto first = std::ranges::find_if(recent, &RtrEvent::is_query);
  QueryKind sent = QueryKind::none;
  if (first != recent.end()) {
    comparison.rest_on(first->index);
    sent = first->is(PduType::reset_query) ? QueryKind::reset : QueryKind::serial;
  }
  comparison.field("next query", to_string(wanted), to_string(sent),
                   wanted == QueryKind::any ? sent != QueryKind::none : sent == wanted);
}

// A response counts until the router objects to it, or its connection ends.
void compare_sync(bool wanted, RtrEvents recent, Comparison& comparison) {
  std::set<std::size_t> synced;
  for (const RtrEvent& seen : recent) {
    if (seen.cache_sent(PduType::end_of_data)) {
      synced.insert(seen.event->connection);
    } else if (seen.router_sent(PduType::error_report) || seen.event->kind == EventKind::closed) {
      synced.erase(seen.event->connection);
    }
  }
  const auto in_words = [](bool is_synced) { return is_synced ? "fetched" : "not fetched"; };
  comparison.field("data", in_words(wanted), in_words(!synced.empty()));
}

void compare_conduct(RtrAspect aspect, const std::vector<RtrEvent>& events,
                     Comparison& comparison) {
  const RtrAudit audit = audit_rtr(events, aspect);
  if (!audit.event) {
    comparison.inconclusive();
    comparison.field(to_string(aspect), "correct", "none to judge", true);
  } else if (audit.flaw.empty()) {
    comparison.field(to_string(aspect), "correct", "correct");
  } else {
    comparison.rest_on(*audit.event);
    comparison.field(to_string(aspect), "correct", audit.flaw);
  }
}

void compare_history(const ExpectRtr& expected, const std::vector<RtrEvent>& events,
                     const Timeline& timeline, Comparison& comparison) {
  const RtrEvents recent(
      std::ranges::lower_bound(events, timeline.last_action, {}, &RtrEvent::index), events.end());
  if (expected.query) {
    compare_query(*expected.query, recent, comparison);
  }
  if (expected.synced) {
    compare_sync(*expected.synced, recent, comparison);
  }
  for (const RtrAspect aspect : expected.correct) {
    compare_conduct(aspect, events, comparison);
  }
}

}  // namespace

Observation judge_condition(const ExpectRtr& expected, const Snapshot& snapshot) {
  const std::string& name = snapshot.testbed.topology.router_at(expected.subject).name;
  Comparison comparison(
      name + (expected.cache == CacheRank::first ? " -> cache" : " -> second cache"), snapshot);
  const std::string client =
      snapshot.testbed.cache_client(snapshot.testbed.topology.end(expected.subject).router);
  const std::vector<RtrEvent> events = rtr_events(snapshot.wire.trace(), client, expected.cache);
  RtrState seen;
  for (const RtrEvent& event : events) {
    seen.take(snapshot.wire.trace(), event.index);
  }
  if (!seen.version && !expected.query && !expected.synced) {
    comparison.inconclusive();
    comparison.field("query", "sent", "none");
    return comparison.take();
  }

  if (!seen.errors.empty()) {
    comparison.rest_on(seen.last_event);
  } else if (seen.version) {
    comparison.point_at(seen.last_event);
  }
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
    comparison.field("version", std::to_string(*expected.version),
                     seen.version ? std::to_string(*seen.version) : "none");
  }
  compare_history(expected, events, snapshot.timeline, comparison);
  return comparison.take();
}

}  // namespace pathproof
