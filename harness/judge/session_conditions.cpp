// The checks on a session, and on its messages that carry no route.
#include "harness/judge/conditions.h"

namespace pathproof {

std::string session_state(const Snapshot& snapshot, std::uint32_t link) {
  const LinkState& state = snapshot.wire.link(link);
  const auto name = [&](std::uint8_t end) {
    return snapshot.testbed.topology.router_at({link, end}).name;
  };
  if (state.established()) {
    return snapshot.stayed_up(link) ? "up" : "up again, after it had ended";
  }

  for (const std::uint8_t end : {std::uint8_t{0}, std::uint8_t{1}}) {
    if (const auto& notification = state.sides.at(end).notification) {
      return fmt::format("down: {} sent {}", name(end), *notification);
    }
  }
  if (state.connected) {
    return "connected, but not established";
  }
  return state.closed_by ? fmt::format("down: {} closed the connection", name(*state.closed_by))
                         : "down: no connection was accepted";
}

Observation judge_condition(const ExpectOpen& expected, const Snapshot& snapshot) {
  Comparison comparison(snapshot.testbed.topology.direction(expected.subject) + "  OPEN", snapshot);
  const Side& side = snapshot.wire.side(expected.subject);
  if (!side.open) {
    comparison.inconclusive();
    comparison.field("OPEN", "sent", "none");
    return comparison.take();
  }

  comparison.rest_on(side.open_event);
  if (expected.as) {
    comparison.field("as", to_string(*expected.as), to_string(side.open->as()));
  }
  const std::vector<std::string> offered =
      capability_words(*side.open, snapshot.testbed.topology.end(expected.subject).peering.profile);
  const auto state = [&](const std::string& word) {
    return std::ranges::count(offered, word) > 0 ? "offered" : "not offered";
  };
  for (const std::string& word : expected.has) {
    comparison.field(word, "offered", state(word));
  }
  for (const std::string& word : expected.lacks) {
    comparison.field(word, "not offered", state(word));
  }
  return comparison.take();
}

Observation judge_condition(const ExpectNotification& expected, const Snapshot& snapshot) {
  Comparison comparison(snapshot.testbed.topology.direction(expected.subject), snapshot);
  const Side& side = snapshot.wire.side(expected.subject);
  const auto part = [](std::optional<std::uint8_t> number) {
    return number ? std::to_string(*number) : "any";
  };
  const std::string wanted =
      fmt::format("NOTIFICATION {}/{}", part(expected.code), part(expected.subcode));

  if (const auto& seen = side.notification) {
    comparison.rest_on(side.notification_event);
    comparison.field("message", wanted, to_string(*seen),
                     expected.code.value_or(seen->code) == seen->code &&
                         expected.subcode.value_or(seen->subcode) == seen->subcode);
  } else {
    comparison.field("message", wanted,
                     "none; the session is " + session_state(snapshot, expected.subject.link));
  }
  return comparison.take();
}

Observation judge_condition(const ExpectRefresh& expected, const Snapshot& snapshot) {
  Comparison comparison(snapshot.testbed.topology.direction(expected.subject), snapshot);
  const std::string name =
      expected.family ? fmt::format("ROUTE-REFRESH for {}", *expected.family) : "ROUTE-REFRESH";
  std::string observed = "none";
  for (const auto& [family, event] : snapshot.wire.side(expected.subject).refreshes) {
    if (!snapshot.timeline.stale(event) && (!expected.family || family == expected.family)) {
      comparison.rest_on(event);
      observed = "sent";
    }
  }

  if (observed == "none" && !snapshot.stayed_up(expected.subject.link)) {
    comparison.inconclusive();
    observed = "none: the session is " + session_state(snapshot, expected.subject.link);
  }
  comparison.field(name, expected.sent ? "sent" : "none", observed);
  return comparison.take();
}

Observation judge_condition(const ExpectEndOfRib& expected, const Snapshot& snapshot) {
  Comparison comparison(snapshot.testbed.topology.direction(expected.subject), snapshot);
  const auto& markers = snapshot.wire.side(expected.subject).ends_of_rib;
  std::string observed = "none";
  if (const auto marker = markers.find(expected.family); marker != markers.end()) {
    comparison.rest_on(marker->second);
    observed = "sent";
  } else if (!snapshot.wire.link(expected.subject.link).established()) {
    comparison.inconclusive();
    observed = "none: the session is " + session_state(snapshot, expected.subject.link);
  }
  comparison.field(fmt::format("End-of-RIB for {}", expected.family), "sent", observed);
  return comparison.take();
}

Observation judge_condition(const ExpectSession& expected, const Snapshot& snapshot) {
  const Topology& topology = snapshot.testbed.topology;
  Comparison comparison(fmt::format("at {}, with {}", topology.router_at(expected.subject).name,
                                    topology.router_at(expected.subject.twin()).name),
                        snapshot);
  const LinkState& link = snapshot.wire.link(expected.subject.link);
  const bool up = snapshot.stayed_up(expected.subject.link);
  if (!up && link.lost_at) {
    comparison.rest_on(*link.lost_at);
  }
  for (const Side& side : link.sides) {
    if (side.notification) {
      comparison.rest_on(side.notification_event);
    }
  }

  // A neighbour that ends a running session is answering something else that the router did, unless
  // it has heard nothing.
  const auto& answer = snapshot.wire.side(expected.subject.twin()).notification;
  if (expected.up && !up && answer != notify::hold_timer_expired && link.lost_at &&
      *link.lost_at >= snapshot.timeline.sessions_opened &&
      snapshot.wire.trace().events()[*link.lost_at].from != expected.subject.end) {
    comparison.inconclusive();
  }
  if (snapshot.testbed.shut_links.contains(expected.subject.link)) {
    comparison.inconclusive();
  }
  comparison.field("session", expected.up ? "up" : "down",
                   session_state(snapshot, expected.subject.link), up == expected.up);
  return comparison.take();
}

}  // namespace pathproof
