// From a scenario file to the model.
#pragma once

#include "harness/files/xml.h"
#include "harness/scenario/scenario.h"

namespace pathproof {

// One scenario, or one for each case of its <cases>. Throws InputError with all that is wrong.
std::vector<Scenario> read_scenarios(Element root, Diagnostics& diagnostics,
                                     const Catalogue& catalogue);
std::vector<Scenario> parse_scenarios(const fs::path& path, std::string text,
                                      const Catalogue& catalogue);

}  // namespace pathproof
