// Routers that miss some of the routes that a change in the RPKI data affects, or misjudge them.
#include "speakers/defects/kinds.h"

namespace pathproof {
namespace {

// A route keeps this one of its verdicts unless `affects` ties it to one of the latest changes.
template <class Verdict>
Inflict renew_only_if(Verdict Verdicts::* verdict,
                      bool (*affects)(const RpkiRecord&, const ReceivedRoute&)) {
  return [=](Behaviour& behaviour) {
    const auto changes = std::make_shared<std::vector<RpkiChange>>();
    const auto note = [=](const auto& must, const RpkiData& before, const RpkiData& after) {
      *changes = difference(before, after);
      return must(before, after);
    };
    const auto renew = [=](const auto& settle, const ReceivedRoute& route, Verdicts fresh,
                           const Verdicts& held) {
      if (std::ranges::none_of(
              *changes, [&](const RpkiChange& change) { return affects(change.record, route); })) {
        fresh.*verdict = held.*verdict;
      }
      return settle(route, fresh, held);
    };
    wrap(&RtrBehaviour::must_revalidate, note)(behaviour);
    wrap(&Behaviour::verdicts_after_change, renew)(behaviour);
  };
}

bool touches_outer_signature(const RpkiRecord& record, const ReceivedRoute& route) {
  if (const auto* roa = std::get_if<Roa>(&record)) {
    return route.from.peering.profile.bgpsec_needs_roa() && roa->prefix.covers(route.prefix);
  }
  const auto* key = std::get_if<RouterKey>(&record);
  const auto& path = route.attributes.bgpsec_path;
  return key != nullptr && path &&
         std::ranges::any_of(path->blocks, [&](const SignatureBlock& block) {
           return !block.signatures.empty() && (block.signatures.front().ski == key->ski ||
                                                block.signatures.back().ski == key->ski);
         });
}

bool is_aspa_of_origin(const RpkiRecord& record, const ReceivedRoute& route) {
  const auto* aspa = std::get_if<Aspa>(&record);
  return aspa != nullptr &&
         aspa->customer.as == origin_of(route.attributes.path(), route.from.peering.public_as());
}

bool is_roa_for_same_prefix(const RpkiRecord& record, const ReceivedRoute& route) {
  const auto* roa = std::get_if<Roa>(&record);
  return roa != nullptr && roa->prefix == route.prefix.truncated(route.prefix.length);
}

// The rule that the router had for arrivals, asked again about a session that is described wrongly.
void revalidate_as_global_as(Behaviour& behaviour) {
  wrap(&Behaviour::verdicts_after_change, [validate = behaviour.validate_bgpsec](
                                              const auto& settle, const ReceivedRoute& route,
                                              Verdicts fresh, const Verdicts& held) {
    Adjacency from = route.from;
    if (fresh.bgpsec != BgpsecVerdict::unsigned_path && from.peering.migration &&
        from.peering.external()) {
      from.negotiated.local_as = from.peering.public_as();
      fresh.bgpsec = validate({route.prefix, route.attributes, from, route.rpki, route.message});
    }
    return settle(route, fresh, held);
  })(behaviour);
}

void reverify_as_downstream(Behaviour& behaviour) {
  wrap(&Behaviour::verdicts_after_change,
       [verify = behaviour.verify_aspa](const auto& settle, const ReceivedRoute& route,
                                        Verdicts fresh, const Verdicts& held) {
         Adjacency from = route.from;
         from.peering.aspa_direction = AspaDirection::downstream;
         fresh.aspa = verify({route.prefix, route.attributes, from, route.rpki, route.message});
         return settle(route, fresh, held);
       })(behaviour);
}

// Routes are listed under the ASPAs that they were verified with, and a new one has no such list.
void reverify_for_known_customers(Behaviour& behaviour) {
  const auto changed = std::make_shared<std::set<Asn>>();
  const auto note = [=](const auto& must, const RpkiData& before, const RpkiData& after) {
    changed->clear();
    for (const auto& [customer, providers] : before.aspas) {
      if (const auto now = after.aspas.find(customer);
          now == after.aspas.end() || now->second != providers) {
        changed->insert(customer.as);
      }
    }
    return must(before, after);
  };
  const auto renew = [=](const auto& settle, const ReceivedRoute& route, Verdicts fresh,
                         const Verdicts& held) {
    if (std::ranges::none_of(route.attributes.path().flattened(),
                             [&](Asn as) { return changed->contains(as); })) {
      fresh.aspa = held.aspa;
    }
    return settle(route, fresh, held);
  };

  wrap(&RtrBehaviour::must_revalidate, note)(behaviour);
  wrap(&Behaviour::verdicts_after_change, renew)(behaviour);
}

}  // namespace

std::vector<Defect> revalidation_defects() {
  return {
      // RFC 8205 §5
      {"key-change-misses-transit-signers",
       "Revalidates a route for a changed key only if that key made its first or last signature.",
       renew_only_if(&Verdicts::bgpsec, touches_outer_signature)},
      // ASPA verification §5.6, RFC 9324 §4
      {"aspa-change-rechecks-origin-only",
       "Verifies a route again only when the ASPA that has changed is its origin's.",
       renew_only_if(&Verdicts::aspa, is_aspa_of_origin)},
      // RFC 6811 §4
      {"rov-change-rechecks-exact-prefix-only",
       "Revalidates received routes for a changed ROA's own prefix, but not more specific ones.",
       renew_only_if(&Verdicts::origin, is_roa_for_same_prefix)},
      // RFC 8205 §5 and §5.2, RFC 8206 §5.2
      {"revalidation-forgets-old-as",
       "Expects signatures made out to its global AS when it revalidates routes of an old AS.",
       revalidate_as_global_as},
      // ASPA verification §5.4 and §5.6
      {"aspa-recheck-forgets-direction",
       "Uses the downstream procedure for every route when the RPKI data has changed.",
       reverify_as_downstream},
      // ASPA verification §5.6, RFC 9324 §4
      {"first-aspa-of-customer-rechecks-nothing",
       "Verifies routes again when an ASPA is replaced or withdrawn, but not when one is new.",
       reverify_for_known_customers},
  };
}

}  // namespace pathproof
