#include "harness/lab/testbed_plan.h"

namespace pathproof {
namespace {

// Whatever is in use anywhere in the scenario, so that no observer's AS makes a loop.
std::set<Asn> ases_in(const Scenario& scenario) {
  std::set<Asn> used;
  const auto add = [&](const std::vector<Asn>& ases) { used.insert(ases.begin(), ases.end()); };
  for (const Topology* topology : scenario.topologies()) {
    for (const Link& link : topology->links) {
      add(signing_ases(link[0].peering));
      add(signing_ases(link[1].peering));
    }
  }
  for (const Announce* announce : scenario.steps_of<Announce>()) {
    if (const auto* path =
            announce->forgery ? std::get_if<AsPath>(&announce->forgery->path) : nullptr) {
      add(path->flattened());
    }
  }
  std::ranges::transform(scenario.keys, std::inserter(used, used.end()), &KeyName::as);
  for (const RpkiEdit& edit : scenario.rpki) {
    if (const auto* aspa = std::get_if<Aspa>(&edit.record)) {
      used.insert(aspa->customer.as);
    }
  }
  return used;
}

// For each watched router, the kinds of verdict that are checked at it.
std::map<std::size_t, std::set<VerdictKind>> watched_routers(
    const Scenario& scenario, const std::vector<const Target*>& occupants) {
  std::map<std::size_t, std::set<VerdictKind>> watched;
  for (std::size_t router = 0; router < occupants.size(); ++router) {
    if (occupants[router] != nullptr) {
      watched.try_emplace(router);
    }
  }
  for (const Condition* condition : scenario.conditions()) {
    const std::size_t router = scenario.topology->end(subject_of(*condition)).router;
    if (const auto* verdict = std::get_if<ExpectVerdict>(condition)) {
      for (const auto& [kind, grade] : verdict->verdicts) {
        watched[router].insert(kind);
      }
    } else if (std::holds_alternative<ExpectBest>(*condition)) {
      watched.try_emplace(router);
    }
  }
  for (const Check* check : scenario.steps_of<Check>()) {
    if (const auto& load = check->load) {
      watched[scenario.topology->end(load->feeder.twin()).router].insert(
          load->is_signed ? VerdictKind::bgpsec : VerdictKind::aspa);
    }
  }
  return watched;
}

void fit_to(const Manifest& manifest, const std::set<VerdictKind>& checked, const Profile& profile,
            std::size_t router, Testbed& testbed) {
  RouterSpec& spec = testbed.topology.routers[router];
  VerdictDisplay& display = testbed.display[router];
  display.by_community = manifest.verdicts_by_community;
  for (const VerdictKind kind : checked) {
    if (!display.by_community.contains(kind) && manifest.verdicts_by_effect.contains(kind) &&
        std::ranges::count(spec.rejected, kind) == 0) {
      spec.rejected.push_back(kind);
      display.only_by_effect.insert(kind);
    }
  }

  const bool signs =
      manifest.has(profile.chains_signatures() ? Feature::bgpsec_08 : Feature::bgpsec);
  spec.bgpsec = spec.bgpsec && signs;
  const BgpsecUse claimed = signs ? manifest.bgpsec : BgpsecUse();
  for (const SessionId id : testbed.topology.sessions_of(router)) {
    Peering& peering = testbed.topology.links[id.link].at(id.end).peering;
    peering.bgpsec_send = peering.bgpsec_send & claimed.send;
    peering.bgpsec_receive = peering.bgpsec_receive & claimed.receive;
  }
}

void attach_observer(std::size_t router, Asn as, const Manifest& manifest, const Scenario& scenario,
                     Testbed& testbed) {
  Topology& topology = testbed.topology;
  const RouterSpec watched = topology.routers[router];
  Peering own{.profile = scenario.profile,
              .global_as = watched.as,
              .confederation = watched.confederation,
              .remote_as = as};
  own.families = scenario.families();
  own.rejects_as_sets = watched.rejects_as_sets;
  own.extended_messages = manifest.has(Feature::extended_messages);
  Peering observer{.profile = scenario.profile, .global_as = as, .remote_as = own.public_as()};
  observer.families = own.families;
  observer.extended_messages = true;
  if (watched.bgpsec && testbed.is_target[router]) {
    observer.bgpsec_send = observer.bgpsec_receive = both_families;
    own.bgpsec_send = manifest.bgpsec.send;
    own.bgpsec_receive = manifest.bgpsec.receive;
  }

  testbed.display[router].to_observer = {static_cast<std::uint32_t>(topology.links.size()), 1};
  topology.links.push_back(
      {LinkEnd{topology.routers.size(), observer, {}}, LinkEnd{router, own, {}}});
  topology.routers.push_back({.name = "observer of " + watched.name, .as = as, .bgpsec = false});
  testbed.is_target.push_back(false);
  testbed.display.emplace_back();
}

// Those that a check expects, or allows, to be down.
std::set<std::uint32_t> links_checked_for_failure(const Scenario& scenario) {
  std::set<std::uint32_t> links;
  for (const Condition* condition : scenario.conditions()) {
    const auto* session = std::get_if<ExpectSession>(condition);
    if ((session != nullptr && !session->up) ||
        std::holds_alternative<ExpectNotification>(*condition)) {
      links.insert(subject_of(*condition).link);
    }
  }
  return links;
}

}  // namespace

Testbed make_testbed(const Scenario& scenario, const Topology& topology,
                     const std::vector<const Target*>& occupants) {
  Testbed testbed{topology,
                  {},
                  std::vector<VerdictDisplay>(occupants.size()),
                  {},
                  links_checked_for_failure(scenario)};
  for (const Target* occupant : occupants) {
    if (occupant != nullptr && occupant->manifest.builtin() && !testbed.shared_cache_client) {
      testbed.shared_cache_client = testbed.is_target.size();
    }
    testbed.is_target.push_back(occupant != nullptr);
    if (occupant != nullptr && testbed.markers == MarkerRanges()) {
      testbed.markers = occupant->manifest.markers;
    }
  }

  const Manifest simulated = builtin_manifest();
  const std::set<Asn> used = ases_in(scenario);
  std::uint32_t as = 65000;
  for (const auto& [router, checked] : watched_routers(scenario, occupants)) {
    const Manifest& manifest =
        occupants[router] != nullptr ? occupants[router]->manifest : simulated;
    fit_to(manifest, checked, scenario.profile, router, testbed);
    while (used.contains(Asn{--as})) {
    }
    attach_observer(router, Asn{as}, manifest, scenario, testbed);
  }
  return testbed;
}

SessionId active_end(const Testbed& testbed, std::uint32_t link) {
  const SessionId first{link, 0};
  return testbed.on_target(first) && !testbed.on_target(first.twin()) ? first.twin() : first;
}

}  // namespace pathproof
