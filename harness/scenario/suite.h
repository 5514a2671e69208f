// Finding scenarios by file, folder and id.
#pragma once

#include "harness/scenario/scenario.h"

namespace pathproof {

// Each argument is a file, a folder, or a pattern for the ids in `suite`: an id, its leading
// parts, or a shell pattern. No argument means the whole suite. The result is ordered by id.
// Throws InputError with the errors of all files.
std::vector<Scenario> select_scenarios(const std::vector<std::string>& arguments,
                                       const fs::path& suite, const Catalogue& catalogue);

}  // namespace pathproof
