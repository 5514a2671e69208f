#include "harness/cli/baseline_file.h"

#include "harness/language/suite.h"

namespace pathproof {

Baseline baseline_at(const std::string& path, const RunSettings& settings) {
  const Manifest& manifest = settings.target.manifest;
  Baseline baseline(path);
  if (baseline.target() != manifest.name) {
    throw file_error(
        path, fmt::format("this baseline is for {}, not for {}", baseline.target(), manifest.name));
  }
  if (manifest.path.parent_path() == settings.installation.manifests()) {
    baseline.allow_for_new_features();
  }
  return baseline;
}

// One baseline may serve several folders of scenarios, so an entry that fits none is no error.
void warn_of_unmatched(const Baseline& baseline, const std::vector<Scenario>& scenarios,
                       const RunSettings& settings) {
  std::set<Baseline::Place> places;
  const auto add = [&](const Scenario& scenario) {
    const std::string& id = scenario.variation.plain ? scenario.variation.plain->id : scenario.id;
    std::vector<std::string> names;
    for (const std::size_t router : scenario.routers_under_test()) {
      places.emplace(id, names.emplace_back(scenario.topology->routers[router].name));
    }
    places.emplace(id, joined(names));
  };
  std::ranges::for_each(scenarios, add);
  if (baseline.unmatched(places).empty()) {
    return;
  }

  std::ranges::for_each(select_scenarios({}, settings.installation.suite(), *settings.catalogue),
                        add);
  for (const std::string& warning : baseline.unmatched(places)) {
    fmt::print(stderr, "{}\n", warning);
  }
}

}  // namespace pathproof
