// Finding scenarios by file, folder, id and requirement.
#pragma once

#include "harness/language/loader.h"

namespace pathproof {

// Pathproof's XML files, by their root element. Any may stand in a folder of scenarios.
enum class FileKind : std::uint8_t { scenario, fragment, manifest, baseline, catalogue, junit };
constexpr auto keywords(FileKind /*tag*/) {
  return words("scenario", "fragment", "target", "baseline", "specification", "testsuites");
}

// An unknown root is taken for a scenario's, so that a misspelt one is an error.
FileKind kind_of(const Element& root);
std::set<fs::path> xml_files_in(const fs::path& folder);

// Gathers scenarios, no two with one id, and the errors of their files.
class ScenarioSet {
 public:
  explicit ScenarioSet(const Catalogue& catalogue) : catalogue_(catalogue) {}

  // A file, or the scenario files below a folder.
  void add_path(const fs::path& path);
  // A file that has been parsed, with what that found.
  void add_parsed(Element root, Diagnostics& diagnostics);
  void add(Scenario scenario);
  void fail(const std::string& message) { errors_.push_back(message); }

  // Ordered by id. Throws InputError with all the errors.
  std::vector<Scenario> take();

 private:
  void add_file(const fs::path& file, bool found_in_folder);

  const Catalogue& catalogue_;
  std::map<std::string, Scenario> by_id_;
  std::vector<std::string> errors_;
  Diagnostics duplicates_;
  std::size_t files_ = 0;
};

// Each argument is a file, a folder, a pattern for the ids in `suite` (an id, its leading parts, or
// a shell pattern), or a requirement's id. A requirement selects the scenarios of `suite` that test
// it; one that the suite does not test narrows the other arguments to those that do. No argument
// means the whole suite. The result is ordered by id. Throws InputError with the errors of all
// files.
std::vector<Scenario> select_scenarios(const std::vector<std::string>& arguments,
                                       const fs::path& suite, const Catalogue& catalogue);

}  // namespace pathproof
