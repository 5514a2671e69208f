// Routers that judge only the routes that a change in the RPKI data affects, and miss some.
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
  };
}

}  // namespace pathproof
