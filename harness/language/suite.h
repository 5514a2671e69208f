// Finding scenarios by file, folder and id.
#pragma once

#include "harness/language/loader.h"

namespace pathproof {

// Pathproof's XML files, by their root element. Any may stand in a folder of scenarios.
enum class FileKind : std::uint8_t { scenario, fragment, manifest, baseline, catalogue, junit };
constexpr auto keywords(FileKind /*tag*/) {
  return words("scenario", "fragment", "target", "baseline", "specification", "testsuites");
}

// An unknown root is taken for a scenario's, so that a misspelt one is an error. Throws InputError.
FileKind kind_of(const fs::path& file);
std::set<fs::path> xml_files_in(const fs::path& folder);

// Each argument is a file, a folder, or a pattern for the ids in `suite`: an id, its leading
// parts, or a shell pattern. No argument means the whole suite. The result is ordered by id.
// Throws InputError with the errors of all files.
std::vector<Scenario> select_scenarios(const std::vector<std::string>& arguments,
                                       const fs::path& suite, const Catalogue& catalogue);

}  // namespace pathproof
