// Defects in handling the Only to Customer attribute.
#include "speakers/defects/kinds.h"

namespace pathproof {
namespace {

using OtcRule = std::function<bool(std::optional<Asn>&, const Adjacency&)> Behaviour::*;

// `overrule` gets what the rule left of the attribute, and may change the answer.
Inflict alter_otc(
    OtcRule rule,
    const std::function<bool(bool allowed, std::optional<Asn> before, std::optional<Asn>& after,
                             const Adjacency&)>& overrule) {
  return wrap(rule, [=](const auto& correct, std::optional<Asn>& otc, const Adjacency& adjacency) {
    const std::optional<Asn> before = otc;
    const bool allowed = correct(otc, adjacency);
    return overrule(allowed, before, otc, adjacency);
  });
}

Inflict otc_unchecked_from(Relation neighbour) {
  return alter_otc(&Behaviour::otc_ingress, [=](bool allowed, auto, auto&, const Adjacency& from) {
    return allowed || from.peering.neighbour == neighbour;
  });
}

Inflict otc_never_added(OtcRule rule) {
  return alter_otc(rule, [](bool allowed, auto before, auto& after, const Adjacency&) {
    after = before;
    return allowed;
  });
}

}  // namespace

std::vector<Defect> otc_defects() {
  return {
      {"otc-from-customer-accepted", "takes OTC from a customer",
       otc_unchecked_from(Relation::customer)},
      {"otc-from-peer-unchecked", "does not compare a peer's OTC with its AS",
       otc_unchecked_from(Relation::peer)},
      {"otc-from-client-accepted", "takes OTC from a route server's client",
       otc_unchecked_from(Relation::rs_client)},
      {"otc-from-peer-misread", "takes a peer's own OTC for a leak",
       alter_otc(&Behaviour::otc_ingress,
                 [](bool allowed, auto before, auto&, const Adjacency& from) {
                   return allowed && !(before && from.peering.roles &&
                                       from.peering.neighbour == Relation::peer);
                 })},
      {"otc-not-added-on-ingress", "adds no OTC to a route from above",
       otc_never_added(&Behaviour::otc_ingress)},
      {"otc-not-added-on-egress", "adds no OTC toward a customer",
       otc_never_added(&Behaviour::otc_egress)},
      {"otc-sent-upward", "sends a route with OTC to anyone",
       alter_otc(&Behaviour::otc_egress, [](bool, auto, auto&, const Adjacency&) { return true; })},
      {"otc-overwritten", "replaces an OTC with its own AS",
       alter_otc(&Behaviour::otc_egress,
                 [](bool allowed, auto before, auto& after, const Adjacency& to) {
                   after = before && to.peering.roles ? to.negotiated.local_as : after;
                   return allowed;
                 })},
      {"otc-with-global-as", "writes its global AS into OTC, whatever AS it presents",
       alter_otc(&Behaviour::otc_egress,
                 [](bool allowed, auto before, auto& after, const Adjacency& to) {
                   after = after && !before ? to.peering.global_as : after;
                   return allowed;
                 })},
  };
}

}  // namespace pathproof
