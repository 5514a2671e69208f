#include "speakers/defects/defects.h"

#include "speakers/defects/kinds.h"

namespace pathproof {

const std::vector<Defect>& all_defects() {
  static const std::vector<Defect> all = [] {
    std::vector<Defect> list;
    for (const auto kind :
         {negotiation_defects, opening_defects, error_handling_defects, path_check_defects,
          validation_defects, signing_defects, migration_defects, aspa_defects, otc_defects,
          rtr_defects, origin_defects}) {
      std::ranges::move(kind(), std::back_inserter(list));
    }
    return list;
  }();
  return all;
}

Behaviour behaviour_with(std::string_view defect) {
  Behaviour behaviour;
  if (!defect.empty()) {
    const auto found = std::ranges::find(all_defects(), defect, &Defect::name);
    if (found == all_defects().end()) {
      throw std::invalid_argument(fmt::format("there is no defect '{}'", defect));
    }
    found->inflict(behaviour);
  }
  return behaviour;
}

}  // namespace pathproof
