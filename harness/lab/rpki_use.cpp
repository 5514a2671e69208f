#include "harness/lab/rpki_use.h"

namespace pathproof {

RpkiUse rpki_use(const Scenario& scenario, const Catalogue& catalogue, const Testbed& testbed,
                 const Manifest& manifest, std::size_t router) {
  const Features needs = needs_of(scenario, router, catalogue);
  const auto needs_any = [&](std::initializer_list<Feature> features) {
    return std::ranges::any_of(features, [&](Feature each) { return needs.contains(each); });
  };

  // A load has its ASPA verdicts checked wherever the target gives them.
  const bool has_load = std::ranges::any_of(
      scenario.steps_of<Check>(), [](const Check* check) { return check->load.has_value(); });
  const bool aspa =
      needs_any({Feature::aspa, Feature::aspa_11}) || (has_load && manifest.has(Feature::aspa));
  const bool validates = aspa || manifest.builtin() || testbed.topology.routers[router].bgpsec ||
                         needs_any({Feature::rtr, Feature::rtr_1, Feature::rtr_2, Feature::origin});
  return {validates && manifest.has(Feature::rtr), aspa};
}

}  // namespace pathproof
