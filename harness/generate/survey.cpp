#include "harness/generate/survey.h"

#include "harness/generate/places.h"

namespace pathproof {
namespace {

// Errs on the large side.
std::size_t size_of(const Forgery& forgery) {
  constexpr std::size_t signed_hop = 100;
  const auto* segments = std::get_if<SecurePath>(&forgery.path);
  std::size_t size = segments != nullptr
                         ? signed_hop * segments->size()
                         : sizeof(Asn) * std::get<AsPath>(forgery.path).flattened().size();
  for (const AttributeEdit& edit : forgery.edits) {
    size += edit.value ? edit.value->size() : 0;
  }
  return size;
}

bool may_lack_four_octets(const LinkEnd& end) {
  return !end.peering.four_octet ||
         (end.open && (end.open->bare || !end.open->raw.empty() ||
                       std::ranges::count(end.open->without, capability::four_octet_as) > 0));
}

void survey_links(const Topology& topology, Survey& survey, std::set<Asn>& pinned) {
  for (const Link& link : topology.links) {
    const bool two_octet = std::ranges::any_of(link, may_lack_four_octets);
    survey.two_octet_session |= two_octet;
    survey.signs |= link[0].peering.bgpsec_send.any() && link[1].peering.bgpsec_send.any();
    for (const LinkEnd& end : link) {
      survey.reopens_sessions |= end.peering.migration && end.peering.migration->dual_as;
      survey.prefixes_in_octets |=
          end.open && (end.open->bare || !end.open->raw.empty() || !end.open->without.empty() ||
                       !end.open->extra.empty());
      if (two_octet) {
        std::ranges::copy(signing_ases(end.peering), std::inserter(pinned, pinned.end()));
        pinned.insert({end.peering.remote_as, end.open ? end.open->as.value_or(as_zero) : as_zero});
      }
    }
  }

  // AS4_PATH has no place for a confederation's members (RFC 6793 §3).
  for (const RouterSpec& router : topology.routers) {
    if (survey.two_octet_session && router.confederation) {
      pinned.insert(router.as);
    }
  }
}

void survey_forgery(const Forgery& forgery, Survey& survey) {
  constexpr std::size_t nearly_full = 3400;
  survey.near_size_limit |=
      size_of(forgery) > nearly_full ||
      std::ranges::count(forgery.faults, FaultKind::message_size, &Fault::kind) > 0;
  for (const AttributeEdit& edit : forgery.edits) {
    survey.named_attributes.insert(edit.type);
  }
  survey.prefixes_in_octets |=
      std::ranges::count(forgery.faults, FaultKind::nlri_field, &Fault::kind) > 0;
}

void survey_steps(const Scenario& scenario, Survey& survey) {
  for (const Announce* step : scenario.steps_of<Announce>()) {
    survey.announces = true;
    survey.prefixes_in_octets |= step->next_hop && std::holds_alternative<Address>(*step->next_hop);
    if (step->forgery) {
      survey_forgery(*step->forgery, survey);
    }
  }
  for (const Condition* condition : scenario.conditions()) {
    const auto* route = std::get_if<ExpectRoute>(condition);
    if (route == nullptr) {
      continue;
    }
    for (const ExpectedAttribute& expected : route->attributes) {
      survey.named_attributes.insert(expected.type);
    }
    survey.prefixes_in_octets |=
        route->next_hop && std::holds_alternative<Address>(*route->next_hop);
  }

  survey.withdraws = !scenario.steps_of<Withdraw>().empty();
  survey.reopens_sessions |=
      !scenario.steps_of<SetSession>().empty() || !scenario.steps_of<Reconfigure>().empty();
  survey.has_load = std::ranges::any_of(scenario.steps_of<Check>(),
                                        [](const Check* check) { return check->load.has_value(); });
  survey.prefixes_in_octets |=
      !scenario.steps_of<Send>().empty() ||
      survey.names_any({attribute::next_hop, attribute::mp_reach, attribute::mp_unreach}) ||
      std::ranges::any_of(scenario.steps_of<SendPdu>(), [](const SendPdu* step) {
        return step->length || step->size || (!step->record && !step->body.empty());
      });
}

bool chooses_serials_in(const Scenario& scenario) {
  const auto any = [&]<class Kind>(bool (*test)(const Kind*)) {
    return std::ranges::any_of(scenario.steps_of<Kind>(), test);
  };
  return scenario.cache.first_serial || scenario.cache.session_id ||
         any(+[](const UpdateRpki* step) { return step->publication.serial.has_value(); }) ||
         any(+[](const SetCache* step) { return step->serial.has_value(); });
}

}  // namespace

Survey::Survey(const Scenario& scenario) : chooses_serials(chooses_serials_in(scenario)) {
  std::set<Asn> pinned{as_zero, as_trans, Asn{UINT16_MAX}};
  for (const Topology* topology : scenario.topologies()) {
    survey_links(*topology, *this, pinned);
  }
  survey_steps(scenario, *this);

  const auto pin_all_in = [&](ByteView octets) {
    for (std::size_t at = 0; at + 1 < octets.size(); ++at) {
      pinned.insert(Asn{Reader(octets.subspan(at), "octets").u16()});
    }
  };
  Scenario copy = scenario;
  visit_places(copy, {.as = [&](Asn& as) { all_ases.insert(as); },
                      .prefix = [&](Prefix& prefix, std::uint8_t*) { prefixes.insert(prefix); },
                      .octets = pin_all_in});
  std::ranges::copy_if(all_ases, std::inserter(free_ases, free_ases.end()),
                       [&](Asn as) { return !needs_four_octets(as) && !pinned.contains(as); });
}

}  // namespace pathproof
