// What comes with the program: its suite, the catalogue, and the defects.
#pragma once

#include "harness/lab/installation.h"
#include "harness/language/suite.h"
#include "speakers/defects/defects.h"

namespace pathproof {

struct Library {
  Installation installation = Installation::of_this_program();
  Catalogue catalogue{installation.catalogue()};

  [[nodiscard]] std::vector<Scenario> select(const std::vector<std::string>& arguments) const {
    return select_scenarios(arguments, installation.suite(), catalogue);
  }
};

// Throws std::invalid_argument, with the nearest name.
const Defect& defect_from(std::string_view name);

}  // namespace pathproof
