// The defects and quirks by subject, and the means to write them. Private to this folder.
#pragma once

#include "speakers/defects/defects.h"

namespace pathproof {

std::vector<Defect> incidental_defects();
std::vector<Defect> negotiation_defects();
std::vector<Defect> opening_defects();
std::vector<Defect> error_handling_defects();
std::vector<Defect> path_check_defects();
std::vector<Defect> validation_defects();
std::vector<Defect> signing_defects();
std::vector<Defect> migration_defects();
std::vector<Defect> aspa_defects();
std::vector<Defect> otc_defects();
std::vector<Defect> rtr_defects();
std::vector<Defect> rtr_session_defects();
std::vector<Defect> origin_defects();
std::vector<Defect> attribute_defects();
std::vector<Defect> policy_defects();
std::vector<Defect> session_defects();
std::vector<Defect> late_defects();
std::vector<Defect> capability_corner_defects();
std::vector<Defect> secure_path_corner_defects();
std::vector<Defect> verification_corner_defects();
std::vector<Defect> signing_corner_defects();
std::vector<Defect> migration_corner_defects();
std::vector<Defect> aspa_path_defects();
std::vector<Defect> aspa_state_defects();
std::vector<Defect> origin_corner_defects();
std::vector<Defect> revalidation_defects();
std::vector<Defect> rtr_state_defects();
std::vector<Defect> attribute_corner_defects();
std::vector<Defect> signing_state_defects();
std::vector<Defect> migration_state_defects();

std::vector<Quirk> timing_quirks();
std::vector<Quirk> session_quirks();
std::vector<Quirk> update_quirks();
std::vector<Quirk> rtr_quirks();

// Long after any marker has come through, and well within the built-in target's lag.
constexpr Duration late{200};

// Replaces a rule with `wrong`, which is given the correct rule and then the arguments.
template <class Rule, class Wrong>
Inflict wrap(Rule Behaviour::* rule, const Wrong& wrong) {
  return [=](Behaviour& behaviour) { behaviour.*rule = std::bind_front(wrong, behaviour.*rule); };
}

// Replaces a rule outright.
template <class Rule, class Wrong>
Inflict set(Rule Behaviour::* rule, const Wrong& wrong) {
  return [rule, value = Rule(wrong)](Behaviour& behaviour) { behaviour.*rule = value; };
}

// The same two for the RTR client.
template <class Rule, class Wrong>
Inflict wrap(Rule RtrBehaviour::* rule, const Wrong& wrong) {
  return [=](Behaviour& all) { all.rtr.*rule = std::bind_front(wrong, all.rtr.*rule); };
}

template <class Rule, class Wrong>
Inflict set(Rule RtrBehaviour::* rule, const Wrong& wrong) {
  return [rule, value = Rule(wrong)](Behaviour& all) { all.rtr.*rule = value; };
}

// Does both.
Inflict both(const Inflict& one, const Inflict& other);

// Takes the arrivals that `which` picks through these phases.
using ArrivalTest = std::function<bool(const Arrival&)>;
Inflict schedule(const ArrivalTest& which, const std::vector<Phase>& phases);

// Changes each batch of UPDATEs, after any earlier such change.
Inflict rearrange(
    const std::function<std::vector<Bytes>(std::vector<Bytes>, const Adjacency&)>& change);

// Changes each OPEN that the router sends.
Inflict alter_open(const std::function<void(Open&, const Profile&)>& change);

// Changes each OPEN that the router receives, before it is checked.
Inflict misread_neighbour_open(const std::function<void(Open&, const Profile&)>& change);

// Asks a rule about the route as if it had come unsigned, with this path.
template <class Rule>
auto judged_with_path(const Rule& rule, const ReceivedRoute& route, AsPath path) {
  PathAttributes attributes = route.attributes;
  attributes.as_path = std::move(path);
  attributes.bgpsec_path.reset();
  return rule({route.prefix, attributes, route.from, route.rpki, route.message});
}

// Leaves one of the checks on a received path out.
Inflict overlook(PathError error);

// Changes each UPDATE's attributes before they are decoded.
Inflict misread(const std::function<void(UpdateFrame&)>& change);

using Hops = std::vector<Hop>;
using HopRule = std::function<Hops(const Adjacency&)> Behaviour::*;
Inflict alter_hops(HopRule rule, const std::function<void(Hops&, const Peering&)>& change);

// Changes each route before its path is extended.
Inflict before_extending(const std::function<void(OutgoingRoute&)>& change);

// The same, but only for a route that came signed and is to leave unsigned.
Inflict before_unsigning(const std::function<void(OutgoingRoute&)>& change);

// Whether route selection, with two received routes, gets as far as MULTI_EXIT_DISC.
bool tied_before_med(const Route& one, const Route& other);

}  // namespace pathproof
