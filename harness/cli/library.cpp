#include "harness/cli/library.h"

#include "harness/files/fields.h"

namespace pathproof {

std::string defect_or_quirk_from(std::string_view name) {
  std::vector<std::string> names;
  const auto name_of = [](const auto& each) { return std::string(each.name); };
  std::ranges::transform(all_defects(), std::back_inserter(names), name_of);
  std::ranges::transform(all_quirks(), std::back_inserter(names), name_of);
  return names[choice_from(name, names)];
}

void give_defect_or_quirk(RunSettings& settings, const std::string& name) {
  settings.defect = name.empty() ? name : defect_or_quirk_from(name);
  const std::uint8_t rtr_version = behaviour_with(settings.defect).rtr_version;
  const auto from_version = [&](std::uint8_t version, const Features& features) {
    std::erase_if(settings.target.manifest.features,
                  [&](Feature each) { return rtr_version < version && features.contains(each); });
  };
  from_version(1, {Feature::rtr_1, Feature::bgpsec, Feature::bgpsec_08, Feature::bgpsec_only,
                   Feature::bgpsec_unsigned, Feature::bgpsec_migration});
  from_version(2, {Feature::rtr_2, Feature::aspa, Feature::aspa_11});
}

}  // namespace pathproof
