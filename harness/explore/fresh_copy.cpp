#include "harness/explore/fresh_copy.h"

#include "harness/explore/missed_events.h"
#include "harness/history/scenario_text.h"

namespace pathproof::explore {
namespace {

// The model covers the paths and the communities. The rest name addresses and routers of the lab.
bool is_compared(std::uint8_t type) {
  constexpr std::array left_out{attribute::as_path,      attribute::as4_path,
                                attribute::communities,  attribute::next_hop,
                                attribute::mp_reach,     attribute::mp_unreach,
                                attribute::cluster_list, attribute::originator_id};
  return std::ranges::count(left_out, type) == 0 && type != Profile().bgpsec_attribute;
}

ExpectRoute expectation(const SentRoute& fresh, const std::optional<SentRoute>& old) {
  ExpectRoute route{.as_path = fresh.path};
  if (!old || old->path != fresh.path) {
    return route;
  }
  for (const auto& [type, value] : fresh.attributes) {
    if (!old->attributes.contains(type) || old->attributes.at(type) != value) {
      route.attributes.push_back({.type = type, .value = value});
    }
  }
  for (const auto& [type, value] : old->attributes) {
    if (!fresh.attributes.contains(type)) {
      route.attributes.push_back({.type = type, .present = false});
    }
  }
  return route;
}

}  // namespace

SentRoutes routes_sent(const WireState& wire, const Setup& setup,
                       const std::set<Prefix>& prefixes) {
  SentRoutes sent;
  for (std::size_t to = 0; to < setup.neighbours.size(); ++to) {
    const SessionId session = session_with(setup, to);
    if (!wire.link(session.link).established()) {
      continue;
    }
    for (const Prefix& prefix : prefixes) {
      std::optional<SentRoute>& route = sent[{prefix, to}];
      const SeenRoute* seen = wire.route(session, prefix);
      if (seen == nullptr) {
        continue;
      }
      route = {seen->update->attributes.path(), {}};
      for (Attribute& each :
           decode_update_frame(wire.trace().events()[seen->event].data).attributes) {
        if (is_compared(each.type)) {
          route->attributes[each.type] = std::move(each.value);
        }
      }
    }
  }
  return sent;
}

std::vector<Symptom> differences(const SentRoutes& old, const SentRoutes& fresh,
                                 const History& history) {
  const Inputs inputs(history);
  std::vector<Symptom> symptoms;
  for (const auto& [place, route] : fresh) {
    const auto& [prefix, to] = place;
    const auto before = old.find(place);
    if (before == old.end() || before->second == route ||
        (!symptoms.empty() && symptoms.back().prefix == prefix)) {
      continue;
    }
    // Whether a neighbour is spared its own route, or a loop, may depend on who else is listening.
    const Asn as = history.setup.neighbours[to].as;
    if (route.has_value() != before->second.has_value() &&
        (inputs.offer(to, prefix) != nullptr ||
         (route ? route : before->second)->path.contains(as))) {
      continue;
    }

    const SessionId subject = session_with(history.setup, to);
    Check check{.alternatives = {ExpectNone{subject, prefix}}};
    bool same_path = false;
    if (route) {
      ExpectRoute expected = expectation(*route, before->second);
      std::tie(expected.subject, expected.prefix) = std::tie(subject, prefix);
      same_path = !expected.attributes.empty();
      check.alternatives = {expected};
    }

    const History narrowed = narrowed_to(history, prefix);
    const char* rule = same_path ? "rfc4271-9-replace" : "rfc4271-9.1.2-select";
    symptoms.push_back({.cause = {rule, traits_of(narrowed)},
                        .round = history.rounds(),
                        .prefix = prefix,
                        .by_fresh_copy = true,
                        .size = static_cast<std::uint32_t>(narrowed.events.size()),
                        .title = "What a router sends depends on what it has, not on what it had",
                        .detail = "The check expects what a fresh copy of it sent, when given "
                                  "only the final state.",
                        .check = check_text(check, rule, history.setup),
                        .rpki_rules = rpki_rules_behind(narrowed, prefix)});
  }
  return symptoms;
}

}  // namespace pathproof::explore
