#include "harness/run/target_fit.h"

namespace pathproof {
namespace {

void add_bgpsec_directions(const Manifest& manifest, const BgpsecUse& use,
                           std::vector<std::string>& missing) {
  for (const Family family : all_families) {
    if (use.send.has(family) && !manifest.bgpsec.send.has(family)) {
      missing.push_back(fmt::format("bgpsec-send-{}", family));
    }
    if (use.receive.has(family) && !manifest.bgpsec.receive.has(family)) {
      missing.push_back(fmt::format("bgpsec-receive-{}", family));
    }
  }
}

bool has_one_way_bgpsec(const Scenario& scenario, std::size_t router) {
  return std::ranges::any_of(scenario.topologies(), [&](const Topology* topology) {
    return std::ranges::any_of(topology->sessions_of(router), [&](SessionId id) {
      return topology->end(id).peering.bgpsec_send != topology->end(id).peering.bgpsec_receive;
    });
  });
}

std::set<VerdictKind> rejected_by(const Scenario& scenario, std::size_t router) {
  std::set<VerdictKind> kinds;
  for (const Topology* topology : scenario.topologies()) {
    const std::vector<VerdictKind>& rejected = topology->routers[router].rejected;
    kinds.insert(rejected.begin(), rejected.end());
    for (const SessionId id : topology->sessions_of(router)) {
      std::ranges::copy(topology->end(id).peering.rejected, std::inserter(kinds, kinds.end()));
    }
  }
  return kinds;
}

// What the cache is told after the start.
std::vector<RpkiEdit> later_edits(const Scenario& scenario) {
  std::vector<RpkiEdit> edits;
  for (const UpdateRpki* step : scenario.steps_of<UpdateRpki>()) {
    edits.insert(edits.end(), step->edits.begin(), step->edits.end());
  }
  return edits;
}

bool is_key(const RpkiEdit& edit) {
  return std::holds_alternative<KeyName>(edit.record);
}

// RFC 5398
bool is_documentation_roa(const RpkiEdit& edit) {
  const auto* roa = std::get_if<Roa>(&edit.record);
  const auto within = [&](std::uint32_t first) {
    constexpr std::uint32_t block_size = 16;
    return code(roa->as) >= first && code(roa->as) < first + block_size;
  };
  constexpr std::array blocks{64496U, 65536U};
  return roa != nullptr && std::ranges::any_of(blocks, within);
}

// An OPEN is checked for a family whether or not a route of it follows.
bool needs_ipv4(const Scenario& scenario) {
  return scenario.families().ipv4 ||
         std::ranges::any_of(scenario.conditions(), [](const Condition* condition) {
           const auto* open = std::get_if<ExpectOpen>(condition);
           return open != nullptr && std::ranges::count(open->has, "ipv4") > 0;
         });
}

std::set<Prefix> prefixes_in(const Scenario& scenario) {
  std::set<Prefix> prefixes;
  const auto note = [&](const auto& each) {
    if constexpr (requires { each.prefix; }) {
      prefixes.insert(each.prefix);
    }
  };
  for (const Step& step : scenario.steps) {
    std::visit(note, step);
  }
  for (const Condition* condition : scenario.conditions()) {
    std::visit(note, *condition);
  }
  for (const auto& edits : {scenario.rpki, later_edits(scenario)}) {
    std::ranges::for_each(edits, [&](const RpkiEdit& edit) { std::visit(note, edit.record); });
  }
  return prefixes;
}

// The observer of a router under test comes after the scenario's links and earlier observers.
std::size_t most_links(const Scenario& scenario) {
  std::set<std::size_t> watched;
  for (const Condition* condition : scenario.conditions()) {
    if (std::holds_alternative<ExpectVerdict>(*condition) ||
        std::holds_alternative<ExpectBest>(*condition)) {
      watched.insert(scenario.topology->end(subject_of(*condition)).router);
    }
  }
  std::ranges::copy(scenario.routers_under_test(), std::inserter(watched, watched.end()));
  return scenario.topology->links.size() + watched.size();
}

// A scenario's route that was taken for a marker would never be judged.
void add_marker_clashes(const MarkerRanges& markers, const Scenario& scenario,
                        std::vector<std::string>& missing) {
  const std::set<Prefix> prefixes = prefixes_in(scenario);
  const auto clash =
      std::ranges::find_if(prefixes, [&](const Prefix& each) { return markers.cover(each); });
  if (clash != prefixes.end()) {
    missing.push_back(fmt::format("<markers> that leave out {}", *clash));
  }

  const std::size_t links = most_links(scenario);
  for (const Family family : all_families) {
    if (scenario.families().has(family) && markers.of(family).capacity() < links) {
      missing.push_back(fmt::format("<markers> with room for {} {} prefixes", links + 1, family));
    }
  }
}

}  // namespace

std::vector<std::string> lacking(const Manifest& manifest, const Scenario& scenario,
                                 std::size_t router, const Catalogue& catalogue) {
  const Features needs = needs_of(scenario, router, catalogue);
  std::vector<std::string> missing;
  if (!manifest.ipv4 && needs_ipv4(scenario)) {
    missing.emplace_back("ipv4");
  }
  for (const Feature feature : needs) {
    if (!manifest.has(feature)) {
      missing.push_back(to_string(feature));
    }
  }
  // What follows refines the features, so it has nothing to add while one of them is missing.
  if (!missing.empty()) {
    return missing;
  }

  if ((needs.contains(Feature::aspa) || needs.contains(Feature::aspa_11)) &&
      !manifest.has(Feature::rtr_2)) {
    missing.push_back(fmt::format("rtr-2 (RTR version {} has no ASPAs)", manifest.rtr_version()));
  }
  if (needs.contains(Feature::bgpsec) || needs.contains(Feature::bgpsec_08)) {
    add_bgpsec_directions(manifest, bgpsec_use_of(scenario, router), missing);
    if (!manifest.bgpsec_one_way && has_one_way_bgpsec(scenario, router)) {
      missing.emplace_back("BGPsec in one direction only");
    }
    // Keys can be given as files, but only RTR tells of a change.
    if (!manifest.has(Feature::rtr_1) && std::ranges::any_of(later_edits(scenario), is_key)) {
      missing.push_back(to_string(Feature::rtr_1));
    }
  }
  if (needs.contains(Feature::origin) && !manifest.takes_documentation_roas &&
      (std::ranges::any_of(scenario.rpki, is_documentation_roa) ||
       std::ranges::any_of(later_edits(scenario), is_documentation_roa))) {
    missing.emplace_back("ROAs for documentation ASes");
  }
  for (const VerdictKind kind : rejected_by(scenario, router)) {
    if (!manifest.can_drop.contains(kind)) {
      missing.push_back(fmt::format("a way to drop routes by their {} verdict", kind));
    }
  }
  if (manifest.markers != MarkerRanges()) {
    add_marker_clashes(manifest.markers, scenario, missing);
  }
  return missing;
}

}  // namespace pathproof
