// `pathproof lint`
#include "harness/cli/commands.h"
#include "harness/cli/library.h"
#include "harness/files/xml.h"
#include "harness/result/baseline.h"
#include "harness/targets/manifest.h"
#include "harness/trace/rpki_json.h"

namespace pathproof {
namespace {

// False if it is a scenario, or a folder of them.
bool lint_other_kind(const fs::path& file) {
  if (fs::is_directory(file)) {
    return false;
  }
  if (lowercase(file.extension().string()) == ".json") {
    load_rpki_json(file);
    return true;
  }

  Diagnostics ignored;
  const std::string root = load_xml(file, ignored).name;
  if (root == "target") {
    load_manifest(file);
  } else if (root == "baseline") {
    std::ignore = Baseline(file);
  }
  return root == "target" || root == "baseline";
}

}  // namespace

int lint_command(const std::vector<std::string>& files) {
  std::vector<std::string> errors;
  std::vector<std::string> scenario_files;
  for (const std::string& file : files) {
    try {
      if (!lint_other_kind(file)) {
        scenario_files.push_back(file);
      }
    } catch (const InputError& error) {
      errors.emplace_back(error.what());
    }
  }

  std::size_t scenarios = 0;
  try {
    scenarios = scenario_files.empty() ? 0 : Library().select(scenario_files).size();
  } catch (const InputError& error) {
    errors.emplace_back(error.what());
  }
  const std::size_t others = files.size() - scenario_files.size();
  if (!errors.empty() || scenarios + others == 0) {
    throw InputError(errors.empty() ? "error: no scenario was found" : joined(errors, "\n"));
  }
  fmt::print("no errors in {} scenarios and {} other files\n", scenarios, others);
  return exit_passed;
}

}  // namespace pathproof
