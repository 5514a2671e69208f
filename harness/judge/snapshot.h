// What is known when a check is made.
#pragma once

#include "harness/judge/explain.h"
#include "harness/judge/timeline.h"
#include "harness/judge/wire_state.h"
#include "harness/scenario/checks.h"
#include "harness/scenario/testbed.h"

namespace pathproof {

// Owns nothing.
struct Snapshot {
  const Testbed& testbed;
  const WireState& wire;
  const RpkiTables& rpki;  // As served now.
  const Timeline& timeline;
  // What the end of a link may give as its own next hop, in that family.
  std::function<std::vector<Address>(SessionId, Family)> addresses_of;
  bool explains = true;  // Otherwise a result has no tables, no pictures and no verdict's reason.

  // Up, and not just up again after a reset.
  [[nodiscard]] bool stayed_up(std::uint32_t link) const {
    const LinkState& state = wire.link(link);
    return state.established() && (!state.lost_at || *state.lost_at < timeline.sessions_opened);
  }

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
