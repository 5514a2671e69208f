// Defects in AS migration.
#include "speakers/defects/kinds.h"

namespace pathproof {
namespace {

// Only on an eBGP session with a local AS, where there is a hop to alter.
Inflict alter_migration(HopRule rule, const std::function<void(Hops&)>& change) {
  return alter_hops(rule, [=](Hops& hops, const Peering& peering) {
    const std::size_t expected = rule == &Behaviour::inbound_hops ? 1 : 2;
    if (peering.migration && peering.external() && hops.size() == expected) {
      change(hops);
    }
  });
}

}  // namespace

std::vector<Defect> migration_defects() {
  const HopRule in = &Behaviour::inbound_hops;
  const HopRule out = &Behaviour::outbound_hops;
  return {
      {"signs-with-global-as", "signs with the global AS under a local AS",
       alter_migration(out, [](Hops& hops) { hops = {{{hops[0].segment.as}, hops[1].target}}; })},
      {"outbound-signs-once", "leaves the pCount 0 hop out toward a legacy neighbour",
       alter_migration(out, [](Hops& hops) { hops = {hops[1]}; })},
      {"outbound-pcount-one", "gives the outbound migration hop pCount 1",
       alter_migration(out, [](Hops& hops) { hops[0].segment.pcount = 1; })},
      {"always-replaces-as", "hides the global AS without Replace Old AS",
       alter_migration(out, [](Hops& hops) { hops[0].segment.pcount = 0; })},
      {"outbound-hop-to-customer", "signs the pCount 0 hop to the customer, not to the old AS",
       alter_migration(out, [](Hops& hops) { hops[0].target = hops[1].target; })},
      {"prepends-hidden-as", "puts a prepend on the global AS, which was to be hidden",
       alter_migration(out,
                       [](Hops& hops) {
                         const int extra = std::exchange(hops[1].segment.pcount, 1) - 1;
                         hops[0].segment.pcount += static_cast<std::uint8_t>(extra);
                       })},
      {"my-as-is-global", "puts the local AS in its capability, but the global AS in My AS",
       wrap(&Behaviour::make_open,
            [](const auto& make, const Peering& peering, Asn as, std::uint32_t identifier) {
              Open open = make(peering, as, identifier);
              if (peering.migration && peering.four_octet) {
                open.my_as = two_octet(peering.global_as);
              }
              return open;
            })},
      {"my-as-is-low-half", "puts the low half of a four-octet AS in My AS",
       alter_open(
           [](Open& open, const Profile&) { open.my_as = Asn{code(open.as()) & UINT16_MAX}; })},
      {"inbound-not-signed", "adds no hop to a route from a legacy neighbour",
       alter_migration(in, [](Hops& hops) { hops.resize(hops[0].segment.pcount); })},
      {"inbound-pcount-one", "gives the inbound migration hop pCount 1",
       alter_migration(in, [](Hops& hops) { hops[0].segment.pcount = 1; })},
      {"never-prepends-inbound", "hides the local AS without No Prepend Inbound",
       alter_migration(in, [](Hops& hops) { hops[0].segment.pcount = 0; })},
      {"dual-as-always-rewrites", "migrates paths on a session that came up with the global AS",
       wrap(out,
            [](const auto& hops_of, Adjacency to) {
              if (to.peering.migration && to.peering.external()) {
                to.negotiated.local_as = to.peering.migration->local_as;
              }
              return hops_of(to);
            })},
      {"ibgp-migration-not-signed", "adds no hop to a route from iBGP in the old AS",
       alter_hops(in,
                  [](Hops& hops, const Peering& from) {
                    if (from.internal()) {
                      hops.clear();
                    }
                  })},
      {"ibgp-local-as-as-ebgp", "treats iBGP under a local AS as eBGP",
       before_extending([](OutgoingRoute& route) {
         if (route.to.peering.internal() && route.to.peering.migration) {
           route.outbound = {{{route.to.negotiated.local_as}, route.to.negotiated.peer_as}};
           route.attributes.local_pref.reset();
         }
       })},
  };
}

}  // namespace pathproof
