// What comes with the program: its suite, the catalogue, the defects and the quirks.
#pragma once

#include "harness/lab/installation.h"
#include "harness/language/suite.h"
#include "harness/run/job.h"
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
std::string defect_or_quirk_from(std::string_view name);

// For the built-in target; an empty name is none. A quirk may take features away from it.
void give_defect_or_quirk(RunSettings& settings, const std::string& name);

}  // namespace pathproof
