#include "speakers/defects/defects.h"

#include "speakers/defects/kinds.h"

namespace pathproof {

const std::vector<Defect>& all_defects() {
  static const std::vector<Defect> all = [] {
    std::vector<Defect> list;
    for (const auto kind : {incidental_defects,
                            negotiation_defects,
                            opening_defects,
                            error_handling_defects,
                            path_check_defects,
                            validation_defects,
                            signing_defects,
                            migration_defects,
                            aspa_defects,
                            otc_defects,
                            rtr_defects,
                            rtr_session_defects,
                            origin_defects,
                            attribute_defects,
                            policy_defects,
                            session_defects,
                            late_defects,
                            capability_corner_defects,
                            secure_path_corner_defects,
                            verification_corner_defects,
                            signing_corner_defects,
                            migration_corner_defects,
                            aspa_path_defects,
                            aspa_state_defects,
                            origin_corner_defects,
                            revalidation_defects,
                            rtr_state_defects,
                            attribute_corner_defects,
                            signing_state_defects,
                            migration_state_defects}) {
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

std::string_view team_of(std::string_view quirk) {
  static const std::vector<std::vector<std::string_view>> teams{
      {"asynchronous-validation", "reordered-updates", "duplicate-updates", "attributes-reversed",
       "extended-length-everywhere", "opens-actively", "parameter-for-each-capability",
       "end-of-rib"},
      {"deferred-bgpsec-validation", "packed-updates", "extended-length-if-needed",
       "multiprotocol-withdrawals", "idle-hold", "extended-optional-parameters",
       "capabilities-reversed", "reset-queries-only", "med-zero"},
      {"advertisement-interval", "path-length-cap", "needless-withdrawals", "advertises-to-source",
       "link-local-next-hop", "split-writes", "unknown-capabilities", "late-revalidation"}};
  const auto team = std::ranges::find_if(
      teams, [&](const auto& each) { return std::ranges::count(each, quirk) > 0; });
  return team == teams.end() ? quirk : team->front();
}

Behaviour behaviour_with(std::string_view names) {
  Behaviour behaviour;
  for (const std::string& name : split_list(names)) {
    const auto inflict_from = [&](const auto& list) {
      const auto found = std::ranges::find(list, name, [](const auto& each) { return each.name; });
      if (found != list.end()) {
        found->inflict(behaviour);
      }
      return found != list.end();
    };
    if (!inflict_from(all_defects()) && !inflict_from(all_quirks())) {
      throw std::invalid_argument(fmt::format(
          "there is no defect or quirk '{}'; 'pathproof selftest --list' names them", name));
    }
  }
  return behaviour;
}

}  // namespace pathproof
