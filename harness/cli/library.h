// What comes with the program: its suite, the catalogue, the defects and the quirks.
#pragma once

#include "harness/lab/installation.h"
#include "harness/language/suite.h"
#include "harness/run/job.h"
#include "speakers/defects/defects.h"

namespace pathproof {

struct Library {
  // `catalogues` are the user's own files or folders, which add to ours. Throws InputError.
  explicit Library(const std::vector<std::string>& catalogues = {});

  Installation installation = Installation::of_this_program();
  Catalogue catalogue;

  [[nodiscard]] std::vector<Scenario> select(const std::vector<std::string>& arguments) const {
    return select_scenarios(arguments, installation.suite(), catalogue);
  }
};

// A run's folder has copies of the user's catalogues, so that it can be reported on by itself. The
// first makes them, and returns what goes into Run::catalogues. The second gives their paths.
std::vector<std::string> keep_catalogues(const std::vector<std::string>& catalogues,
                                         const fs::path& out);
std::vector<std::string> kept_catalogues(const Run& run, const fs::path& folder);

// Throws std::invalid_argument, with the nearest name.
std::string defect_or_quirk_from(std::string_view name);

// For the built-in target; `names` is a list, and may be empty. A quirk may take features away from
// it.
void give_defect_or_quirk(RunSettings& settings, const std::string& names);

}  // namespace pathproof
