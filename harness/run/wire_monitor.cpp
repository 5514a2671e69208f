#include "harness/run/wire_monitor.h"

#include "speakers/rules/negotiation.h"

namespace pathproof {

WireMonitor::WireMonitor(Lab& lab, Judge& judge)
    : lab_(lab),
      judge_(judge),
      wire_(lab.trace(), lab.testbed().topology.links.size(), lab.scenario().profile,
            lab.testbed().markers) {
  lab.trace().listen([this](std::size_t event) { take(event); });
}

Adjacency WireMonitor::adjacency(SessionId id) const {
  const Topology& topology = lab_.testbed().topology;
  const Peering& own = topology.end(id).peering;
  if (const auto agreed = wire_.negotiated(id)) {
    return {own, *agreed};
  }
  const Peering& other = topology.end(id.twin()).peering;
  return {own, negotiate(make_open(own, other.remote_as, 1), make_open(other, own.remote_as, 2),
                         own.profile)};
}

// In the loopback lab, a session runs between other addresses than the next hops that it is given.
std::vector<Address> WireMonitor::addresses_of(SessionId id, Family family) const {
  const SessionConfig& session = lab_.session(id);
  const Address& local = session.local.address;
  const bool mapped = local.family == Family::ipv4 && family == Family::ipv6;
  return {session.next_hop(family), mapped ? mapped_into_ipv6(local) : local};
}

void WireMonitor::mark_action(bool on_routes_only) {
  timeline_.last_action = now();
  timeline_.phases.back().routes_only &= on_routes_only;
}

void WireMonitor::mark_quiet() {
  timeline_.phases.push_back({now(), true});
  traffic_.mark_quiet();
}

void WireMonitor::take(std::size_t event) {
  bool only_markers = false;
  wire_.take(event, lab_.testbed().topology, [&](const ObservedMessage& observed) {
    only_markers = observed.update != nullptr &&
                   carries_only_markers(*observed.update, lab_.testbed().markers);
    judge_.audit(observed, snapshot());
  });

  const Event& seen = wire_.trace().events()[event];
  const Connection& connection = wire_.trace().connection_of(seen);
  const bool from_target =
      connection.link ? lab_.testbed().on_target({*connection.link, seen.from})
                      : seen.from == 0 && connection.names[0] != Testbed::simulated_cache_client;
  if (from_target && !only_markers && !seen.data.empty()) {
    traffic_.add_message(seen.data.size());
    spoke_bgp_ = spoke_bgp_ || connection.link;
  }
}

}  // namespace pathproof
