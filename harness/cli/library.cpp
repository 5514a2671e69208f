#include "harness/cli/library.h"

#include "harness/files/fields.h"

namespace pathproof {

const Defect& defect_from(std::string_view name) {
  std::vector<std::string> names;
  for (const Defect& defect : all_defects()) {
    names.emplace_back(defect.name);
  }
  return all_defects()[choice_from(name, names)];
}

}  // namespace pathproof
