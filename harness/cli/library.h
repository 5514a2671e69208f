// What comes with the program: its suite, and the catalogue.
#pragma once

#include "harness/run/installation.h"
#include "harness/scenario/suite.h"

namespace pathproof {

struct Library {
  Installation installation = Installation::of_this_program();
  Catalogue catalogue{installation.catalogue()};

  [[nodiscard]] std::vector<Scenario> select(const std::vector<std::string>& arguments) const {
    return select_scenarios(arguments, installation.suite(), catalogue);
  }
};

}  // namespace pathproof
