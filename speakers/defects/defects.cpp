#include "speakers/defects/defects.h"

#include "speakers/defects/kinds.h"

namespace pathproof {

const std::vector<Defect>& all_defects() {
  static const std::vector<Defect> all = [] {
    std::vector<Defect> list;
    for (const auto kind :
         {negotiation_defects, opening_defects, error_handling_defects, path_check_defects,
          validation_defects, signing_defects, migration_defects, aspa_defects, otc_defects,
          rtr_defects, origin_defects, attribute_defects, policy_defects, late_defects}) {
      std::ranges::move(kind(), std::back_inserter(list));
    }
    return list;
  }();
  return all;
}

const std::vector<Quirk>& all_quirks() {
  static const std::vector<Quirk> all = [] {
    std::vector<Quirk> list;
    for (const auto kind : {timing_quirks, session_quirks, update_quirks, rtr_quirks}) {
      std::ranges::move(kind(), std::back_inserter(list));
    }
    return list;
  }();
  return all;
}

Behaviour behaviour_with(std::string_view name) {
  Behaviour behaviour;
  const auto inflict_from = [&](const auto& list) {
    const auto found = std::ranges::find(list, name, [](const auto& each) { return each.name; });
    if (found != list.end()) {
      found->inflict(behaviour);
    }
    return found != list.end();
  };
  if (!name.empty() && !inflict_from(all_defects()) && !inflict_from(all_quirks())) {
    throw std::invalid_argument(fmt::format(
        "there is no defect or quirk '{}'; 'pathproof selftest --list' names them", name));
  }
  return behaviour;
}

}  // namespace pathproof
