// `pathproof lint`
#include "harness/cli/commands.h"
#include "harness/cli/library.h"
#include "harness/formats/rpki_json.h"
#include "harness/language/grammar.h"
#include "harness/result/baseline.h"
#include "harness/scenario/vacuity.h"
#include "harness/targets/manifest.h"

namespace pathproof {
namespace {

void lint_fragment(const fs::path& file) {
  Diagnostics diagnostics;
  check_document(load_xml(file, diagnostics), "fragment", scenario_grammar(), diagnostics);
  diagnostics.throw_if_any();
}

std::vector<std::string> lint_manifest(const fs::path& file) {
  const Library library;
  const Manifest manifest = load_manifest(file, library.installation.manifests());
  check_requirement_ids(manifest, library.catalogue.ids());
  return manifest.warnings;
}

std::vector<std::string> warnings_on(const Scenario& scenario) {
  std::vector<std::string> warnings;
  for (const auto& [check, why] : checks_that_cannot_fail(scenario)) {
    warnings.push_back(
        printable(fmt::format("{}:{}: warning: this check cannot fail: {}",
                              check->at.source->path.string(), check->at.line(), why)));
  }
  return warnings;
}

class Linter {
 public:
  void add(const fs::path& path) {
    for (const fs::path& file : fs::is_directory(path) ? xml_files_in(path) : std::set{path}) {
      try {
        add_file(file);
      } catch (const InputError& error) {
        errors_.emplace_back(error.what());
      }
    }
  }

  // Scenarios are read together, as no two may share an id.
  int finish(bool strict) {
    std::size_t scenarios = 0;
    try {
      for (const Scenario& scenario :
           scenario_files_.empty() ? std::vector<Scenario>() : Library().select(scenario_files_)) {
        ++scenarios;
        warn(warnings_on(scenario));
      }
    } catch (const InputError& error) {
      errors_.emplace_back(error.what());
    }

    if (!errors_.empty() || scenarios + others_ == 0) {
      throw InputError(errors_.empty() ? "error: nothing was found to check"
                                       : joined(errors_, "\n"));
    }
    fmt::print("no errors in {} scenarios and {} other files{}\n", scenarios, others_,
               warned_.empty() ? "" : fmt::format("; warnings: {}", warned_.size()));
    return strict && !warned_.empty() ? exit_failed : exit_passed;
  }

 private:
  // The cases of one file share their lines, and so their warnings.
  void warn(const std::vector<std::string>& warnings) {
    for (const std::string& warning : warnings) {
      if (warned_.insert(warning).second) {
        fmt::print(stderr, "{}\n", warning);
      }
    }
  }

  void add_file(const fs::path& file) {
    if (lowercase(file.extension().string()) == ".json") {
      load_rpki_json(file);
      ++others_;
      return;
    }

    switch (kind_of(file)) {
      case FileKind::scenario:
        scenario_files_.push_back(file);
        return;
      case FileKind::fragment:
        lint_fragment(file);
        break;
      case FileKind::manifest:
        warn(lint_manifest(file));
        break;
      case FileKind::baseline:
        std::ignore = Baseline(file);
        break;
      default:
        return;  // Not a file that users write.
    }
    ++others_;
  }

  std::vector<std::string> scenario_files_;
  std::size_t others_ = 0;
  std::vector<std::string> errors_;
  std::set<std::string> warned_;
};

}  // namespace

int lint_command(bool strict, const std::vector<std::string>& files) {
  Linter linter;
  for (const std::string& file : files) {
    linter.add(file);
  }
  return linter.finish(strict);
}

}  // namespace pathproof
