// Migration state that belongs to one session, and is shared with others or kept for the next.
#include "speakers/defects/kinds.h"

namespace pathproof {
namespace {

// For each router, by its BGP Identifier: the old ASes of its external sessions, each with the
// options that any of those sessions has.
using OldAses = std::map<std::uint32_t, std::map<Asn, Migration>>;

std::shared_ptr<OldAses> collect_old_ases(Behaviour& behaviour) {
  const auto routers = std::make_shared<OldAses>();
  wrap(&Behaviour::make_open, [=](const auto& make, const Peering& peering, Asn as,
                                  std::uint32_t identifier) {
    if (const auto& own = peering.migration; own && peering.external()) {
      Migration& pooled = (*routers)[identifier].try_emplace(own->local_as, *own).first->second;
      pooled.no_prepend = pooled.no_prepend || own->no_prepend;
      pooled.replace_as = pooled.replace_as || own->replace_as;
    }
    return make(peering, as, identifier);
  })(behaviour);
  return routers;
}

void pool_options_by_old_as(Behaviour& behaviour) {
  const auto with_pooled = [routers = collect_old_ases(behaviour)](const auto& hops_of,
                                                                   Adjacency session) {
    const std::map<Asn, Migration>& old_ases = (*routers)[session.negotiated.local_identifier];
    if (auto& own = session.peering.migration; own && old_ases.contains(own->local_as)) {
      own = old_ases.at(own->local_as);
    }
    return hops_of(session);
  };
  wrap(&Behaviour::inbound_hops, with_pooled)(behaviour);
  wrap(&Behaviour::outbound_hops, with_pooled)(behaviour);
}

void hold_one_key_for_old_ases(Behaviour& behaviour) {
  const auto routers = collect_old_ases(behaviour);
  wrap(&Behaviour::extend_path, [=](const auto& extend, OutgoingRoute route) {
    const std::map<Asn, Migration>& old_ases = (*routers)[route.to.negotiated.local_identifier];
    if (old_ases.size() < 2 || !route.keys->contains(old_ases.begin()->first)) {
      return extend(std::move(route));
    }

    Keyring keys = *route.keys;
    for (auto& [as, key] : keys) {
      if (old_ases.contains(as)) {
        key = route.keys->at(old_ases.begin()->first);
      }
    }
    route.keys = &keys;
    return extend(std::move(route));
  })(behaviour);
}

Negotiated with_first_internal_as(const decltype(Behaviour::terms_on_reopening)& settle,
                                  Negotiated fresh, const Adjacency& earlier) {
  if (earlier.peering.internal() && earlier.negotiated.peer_as != as_zero) {
    fresh.peer_as = earlier.negotiated.peer_as;
  }
  return settle(fresh, earlier);
}

}  // namespace

std::vector<Defect> migration_state_defects() {
  return {
      // RFC 7705 §3.3
      {"migration-options-pooled-by-old-as",
       "Applies No Prepend and Replace Old AS on all sessions of an old AS if one has them.",
       pool_options_by_old_as},
      // RFC 8206 §5.1 and §5.2, RFC 8205 §4.2
      {"one-key-for-all-old-ases", "Signs for each of several old ASes with the key of the lowest.",
       hold_one_key_for_old_ases},
      // RFC 7705 §4.2, RFC 8206 §5.3
      {"ibgp-neighbour-as-outlives-session",
       "Takes an internal neighbour that returns in its other AS to be still in the first.",
       wrap(&Behaviour::terms_on_reopening, with_first_internal_as)},
  };
}

}  // namespace pathproof
