#include "harness/judge/inspection_summary.h"

namespace pathproof {
namespace {

void add_counts(auto& sums, const auto& more) {
  for (const auto& [key, count] : more) {
    sums[key] += count;
  }
}

}  // namespace

void InspectionSummary::add_to_totals(const InspectedMessage& message) {
  ++messages;
  faulty_messages += message.faulty() ? 1 : 0;
  withdrawn += message.withdrawn;
  for (const ReadingLog::Topic& remark : message.remarks) {
    log.add(remark, fmt::format("frame {}", message.frame));
  }
  breaches += message.breaches.size();
  for (const RouteGroup& group : message.groups) {
    routes += group.routes.size();
  }
}

void InspectionSummary::add(const InspectedMessage& message) {
  add_to_totals(message);
  if (message.groups.empty() && message.breaches.empty()) {
    return;
  }

  Peer& peer = peers[{message.session->sender, message.session->sender_address}];
  for (const Breach& breach : message.breaches) {
    ++peer.breaches;
    ++broken_rules[breach.requirement];
  }
  for (const RouteGroup& group : message.groups) {
    const std::size_t count = group.routes.size();
    bgpsec[group.bgpsec.verdict] += count;
    aspa[group.aspa.verdict] += count;
    peer.routes += count;
    peer.bgpsec_bad += group.bgpsec.bad() ? count : 0;
    peer.aspa_invalid += group.aspa.bad() ? count : 0;
    for (const UnlistedHop& hop : group.invalid_hops) {
      invalid_hops[hop] += count;
    }
    for (const InspectedRoute& route : group.routes) {
      ++origin[route.origin.verdict];
      peer.origin_invalid += route.origin.bad() ? 1 : 0;
    }
  }
}

void InspectionSummary::add(const InspectionSummary& later) {
  messages += later.messages;
  faulty_messages += later.faulty_messages;
  routes += later.routes;
  withdrawn += later.withdrawn;
  breaches += later.breaches;
  add_counts(bgpsec, later.bgpsec);
  add_counts(aspa, later.aspa);
  add_counts(origin, later.origin);
  add_counts(invalid_hops, later.invalid_hops);
  add_counts(broken_rules, later.broken_rules);
  for (const auto& [name, more] : later.peers) {
    Peer& peer = peers[name];
    peer.routes += more.routes;
    peer.bgpsec_bad += more.bgpsec_bad;
    peer.aspa_invalid += more.aspa_invalid;
    peer.origin_invalid += more.origin_invalid;
    peer.breaches += more.breaches;
  }
  log.add(later.log);
}

}  // namespace pathproof
