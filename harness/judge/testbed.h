// What the judge must be told, as it cannot be read off the wire: who is who, and how each
// router shows its verdicts.
#pragma once

#include "harness/judge/explain.h"
#include "harness/judge/wire_state.h"
#include "harness/scenario/checks.h"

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
  std::set<std::uint32_t> links_that_may_be_down;

  [[nodiscard]] std::string cache_client(std::size_t router) const {
    return is_target.at(router) ? topology.routers.at(shared_cache_client.value_or(router)).name
                                : "simulated routers";
  }
  [[nodiscard]] bool on_target(SessionId id) const { return is_target.at(topology.end(id).router); }
};

// What is known when a check is made. Owns nothing.
struct Snapshot {
  const Testbed& testbed;
  const WireState& wire;
  const RpkiTables& rpki;  // As served now.

  // The session of a standing route, as its receiver has it.
  [[nodiscard]] Adjacency receiving(SessionId sender) const {
    return {testbed.topology.end(sender.twin()).peering,
            wire.negotiated(sender.twin()).value_or(Negotiated{})};
  }

  // Whom the newest signature of such a route must be made to.
  [[nodiscard]] Asn signature_target(SessionId sender) const {
    const Adjacency receiver = receiving(sender);
    return receiver.peering.internal() ? receiver.negotiated.peer_as : receiver.negotiated.local_as;
  }

  [[nodiscard]] SigningMistakes mistakes(SessionId sender, const Update& update) const {
    SigningMistakes all{signing_ases(testbed.topology.end(sender.twin()).peering),
                        update.with_trailing_bits};
    std::ranges::copy(signing_ases(testbed.topology.end(sender).peering),
                      std::back_inserter(all.targets));
    return all;
  }
};

}  // namespace pathproof
