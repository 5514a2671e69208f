// Defects in what an operator can set: validation of own routes and at egress, policy by session,
// the removal of private ASes, and allowas-in.
#include "speakers/defects/kinds.h"
#include "speakers/rules/private_as.h"

namespace pathproof {
namespace {

// Looks for a loop with the session set up in another way.
Inflict loops_by(const std::function<void(Peering&, const AsPath&)>& change) {
  return wrap(&Behaviour::check_path, [=](const auto& check, const Update& update, Adjacency from) {
    change(from.peering, update.attributes.path());
    return check(update, from);
  });
}

Inflict keeps_private_ases_if(const std::function<bool(const AsPath&, const Peering&)>& which) {
  return wrap(&Behaviour::hide_private_ases,
              [=](const auto& hide, const AsPath& path, const Adjacency& to) {
                return which(path, to.peering) ? path : hide(path, to);
              });
}

Inflict held_origin_if(const std::function<bool(const Peering&)>& which) {
  return wrap(&Behaviour::effective_origin,
              [=](const auto& origin, const AsPath& held, const AsPath& sent, const Peering& to) {
                return which(to) ? origin_of(held, to.global_as) : origin(held, sent, to);
              });
}

std::vector<Defect> validation_policy_defects() {
  return {
      {"own-routes-not-validated", "takes each of its own routes for NotFound",
       set(&Behaviour::validate_own_origin,
           [](const Prefix&, Asn, const RpkiTables&) { return OriginVerdict::not_found; })},
      {"own-routes-have-no-origin", "validates its own routes with no origin AS",
       wrap(&Behaviour::validate_own_origin,
            [](const auto& validate, const Prefix& prefix, Asn, const RpkiTables& rpki) {
              return validate(prefix, as_zero, rpki);
            })},
      {"own-routes-not-revalidated", "leaves its own routes alone when a ROA changes (FRR 21302)",
       set(&Behaviour::revalidates_own_routes, false)},
      {"ibgp-origin-trusted", "takes every origin from an iBGP neighbour for Valid",
       wrap(&Behaviour::validate_origin,
            [](const auto& validate, const ReceivedRoute& route) {
              return route.from.peering.internal() ? OriginVerdict::valid : validate(route);
            })},
      {"egress-ignores-local-as", "validates at egress as if the session had no local AS",
       held_origin_if([](const Peering& to) { return to.migration.has_value(); })},
      {"egress-uses-member-as", "validates a confederation's own route by the Member-AS",
       held_origin_if([](const Peering& to) { return to.confederation.has_value(); })},
      {"egress-before-private-removal", "validates at egress before it removes private ASes",
       held_origin_if([](const Peering& to) { return to.private_ases != PrivateAses::keep; })},
      {"egress-not-revalidated", "does not validate at egress again when a ROA changes",
       set(&Behaviour::revalidates_at_egress, false)},
      {"aspa-for-multicast", "verifies the paths of multicast routes",
       wrap(&Behaviour::verify_aspa,
            [](const auto& verify, const ReceivedRoute& route) {
              const Prefix unicast{route.prefix.address, route.prefix.length};
              return verify({unicast, route.attributes, route.from, route.rpki});
            })},
      {"otc-for-multicast", "adds and heeds OTC on multicast routes",
       set(&Behaviour::otc_for_multicast, true)},
      {"one-policy-for-all-sessions", "rejects on all sessions what it is to reject on one",
       wrap(&Behaviour::rejects,
            [](const auto& rejects, VerdictKind kind, const RouterConfig& router, const Peering&) {
              return std::ranges::any_of(router.sessions, [&](const SessionConfig& each) {
                return rejects(kind, router, each.peering);
              });
            })},
  };
}

std::vector<Defect> path_policy_defects() {
  return {
      {"four-octet-private-as-kept", "removes nothing from a path with a four-octet private AS",
       keeps_private_ases_if([](const AsPath& path, const Peering&) {
         return std::ranges::any_of(path.flattened(),
                                    [](Asn as) { return is_private(as) && needs_four_octets(as); });
       })},
      {"private-as-kept-toward-bgpsec", "removes no private AS toward a BGPsec neighbour",
       keeps_private_ases_if(
           [](const AsPath&, const Peering& to) { return to.bgpsec_send.any(); })},
      {"private-as-becomes-member-as", "replaces a private AS with its Member-AS (FRR 21537)",
       wrap(&Behaviour::hide_private_ases,
            [](const auto& hide, const AsPath& path, Adjacency to) {
              to.negotiated.local_as = to.peering.global_as;
              return hide(path, to);
            })},
      {"allowas-in-unbounded", "takes its own AS any number of times once it may take it at all",
       loops_by([](Peering& from, const AsPath&) {
         from.allowas_in = from.allowas_in > 0 ? UINT8_MAX : 0;
       })},
      {"allowas-in-skips-local-as", "takes the local AS for a loop despite allowas-in (FRR 1548)",
       loops_by([](Peering& from, const AsPath& path) {
         if (from.migration && path.contains(from.migration->local_as)) {
           from.allowas_in = 0;
         }
       })},
      {"member-as-outside-gets-nothing",
       "sends no route to an outside neighbour that has its Member-AS's number (FRR 17125)",
       wrap(&Behaviour::communities_allow,
            [](const auto& allow, const PathAttributes& attributes, const Peering& to) {
              return (!to.external() || to.remote_as != to.global_as) && allow(attributes, to);
            })},
  };
}

}  // namespace

std::vector<Defect> policy_defects() {
  std::vector<Defect> all = validation_policy_defects();
  std::ranges::move(path_policy_defects(), std::back_inserter(all));
  return all;
}

}  // namespace pathproof
