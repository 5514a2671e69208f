// Signers that save work by keeping a result, and use it where it no longer fits.
#include "speakers/defects/kinds.h"

namespace pathproof {
namespace {

// Neighbours of one relation and with the same hops form a group. Its first member sets the target.
void sign_once_for_each_group(Behaviour& behaviour) {
  struct Prepared {
    std::optional<BgpsecPath> held;
    Asn target{};
  };
  using Group = std::tuple<std::uint32_t, Prefix, Relation, std::string>;
  const auto groups = std::make_shared<std::map<Group, Prepared>>();

  before_extending([=](OutgoingRoute& route) {
    const Adjacency& to = route.to;
    if (!to.peering.external() || !to.negotiated.bgpsec_send.has(route.prefix.family()) ||
        route.outbound.empty()) {
      return;
    }

    SecurePath added;
    std::ranges::transform(route.outbound, std::back_inserter(added), &Hop::segment);
    Prepared& prepared = (*groups)[{to.negotiated.local_identifier, route.prefix,
                                    to.peering.neighbour, to_string(added)}];
    if (prepared.target == as_zero || prepared.held != route.attributes.bgpsec_path) {
      prepared = {route.attributes.bgpsec_path, route.outbound.back().target};
    }
    route.outbound.back().target = prepared.target;
  })(behaviour);
}

bool came_with(const BgpsecPath& held, const SignatureSegment& signature) {
  return std::ranges::any_of(held.blocks, [&](const SignatureBlock& block) {
    return std::ranges::count(block.signatures, signature) > 0;
  });
}

void keep_own_signatures_by_secure_path(Behaviour& behaviour) {
  using Recipient = std::tuple<std::uint32_t, std::uint32_t, Asn, Prefix>;
  const auto last_sent = std::make_shared<std::map<Recipient, BgpsecPath>>();

  wrap(&Behaviour::extend_path, [=](const auto& extend, const OutgoingRoute& route) {
    PathAttributes sent = extend(route);
    const auto& held = route.attributes.bgpsec_path;
    if (!held || !sent.bgpsec_path || route.outbound.empty()) {
      return sent;
    }

    const Negotiated& to = route.to.negotiated;
    BgpsecPath& earlier =
        (*last_sent)[{to.local_identifier, to.peer_identifier, to.peer_as, route.prefix}];
    if (earlier.segments == sent.bgpsec_path->segments) {
      std::vector<SignatureSegment>& signatures = sent.bgpsec_path->blocks.at(0).signatures;
      const std::vector<SignatureSegment>& kept = earlier.blocks.at(0).signatures;
      for (std::size_t i = 0;
           i < std::min(signatures.size(), kept.size()) && !came_with(*held, signatures[i]); ++i) {
        signatures[i] = kept[i];
      }
    }
    earlier = *sent.bgpsec_path;
    return sent;
  })(behaviour);
}

}  // namespace

std::vector<Defect> signing_state_defects() {
  return {
      // RFC 8205 §4.1
      {"update-group-shares-signature-target",
       "Signs a route to one AS for all the external neighbours that are set up alike.",
       sign_once_for_each_group},
      // RFC 8205 §4.2
      {"own-signature-reused-after-resigning",
       "Reuses its own signature when a prefix comes again with the same segments, signed anew.",
       keep_own_signatures_by_secure_path},
  };
}

}  // namespace pathproof
