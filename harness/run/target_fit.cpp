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

std::set<VerdictKind> rejected_by(const Scenario& scenario, std::size_t router) {
  std::set<VerdictKind> kinds;
  for (const Topology* topology : scenario.topologies()) {
    const std::vector<VerdictKind>& rejected = topology->routers[router].rejected;
    kinds.insert(rejected.begin(), rejected.end());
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
  return missing;
}

}  // namespace pathproof
