// The network as it is really built for a scenario: who is who, and how each router shows its
// verdicts. The judge must be told this, as it cannot be read off the wire.
#pragma once

#include <set>

#include "harness/scenario/marker_ranges.h"
#include "harness/scenario/topology.h"

namespace pathproof {

struct VerdictDisplay {
  std::optional<SessionId> to_observer;  // The router's end of that link.
  std::set<VerdictKind> by_community;
  std::set<VerdictKind> only_by_effect;  // Rejected by the harness's choice, not the scenario's.
};

struct Testbed {
  Topology topology;  // With the observers, and each router's policy as it really runs.
  std::vector<bool> is_target;
  std::vector<VerdictDisplay> display;
  // The routers of one speaker share an RTR session, which goes by the name of the first.
  std::optional<std::size_t> shared_cache_client;
  std::set<std::uint32_t> links_allowed_down;  // A check expects or allows it.
  std::set<std::uint32_t> shut_links;          // By a step.
  MarkerRanges markers;

  [[nodiscard]] std::string cache_client(std::size_t router) const {
    return is_target.at(router) ? topology.routers.at(shared_cache_client.value_or(router)).name
                                : simulated_cache_client;
  }
  [[nodiscard]] bool on_target(SessionId id) const { return is_target.at(topology.end(id).router); }
  [[nodiscard]] bool may_be_down(std::uint32_t link) const {
    return links_allowed_down.contains(link) || shut_links.contains(link);
  }

  static constexpr const char* simulated_cache_client = "simulated routers";
};

}  // namespace pathproof
