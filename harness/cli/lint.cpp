// `pathproof lint`
#include "harness/cli/commands.h"
#include "harness/cli/library.h"
#include "harness/formats/reading_log.h"
#include "harness/formats/rpki_file.h"
#include "harness/language/grammar.h"
#include "harness/result/baseline.h"
#include "harness/scenario/vacuity.h"
#include "harness/targets/manifest.h"

namespace pathproof {
namespace {

std::vector<std::string> lint_manifest(const fs::path& file, const Library& library) {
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
  explicit Linter(const std::vector<std::string>& catalogues)
      : catalogues_(catalogues), library_(catalogues) {}

  void add(const fs::path& path) {
    const bool folder = fs::is_directory(path);
    for (const fs::path& file : folder ? xml_files_in(path) : std::set{path}) {
      try {
        add_file(file, folder);
      } catch (const InputError& error) {
        errors_.emplace_back(error.what());
      }
    }
  }

  // Scenarios are read together, as no two may share an id.
  int finish(bool strict) {
    std::size_t scenarios = 0;
    try {
      for (const Scenario& scenario : scenarios_.take()) {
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
    fmt::print("no errors in {} and {}{}\n", counted(scenarios, "scenario"),
               counted(others_, "other file"),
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

  void add_file(const fs::path& file, bool found_in_folder) {
    if (named_as_rpki(file)) {
      load_rpki({file});
      ++others_;
      return;
    }

    Diagnostics diagnostics;
    Element root = load_xml(file, diagnostics);
    const FileKind kind = kind_of(root);
    if (found_in_folder && (kind == FileKind::junit || kind == FileKind::catalogue)) {
      return;
    }
    switch (kind) {
      case FileKind::scenario:
        scenarios_.add_parsed(std::move(root), diagnostics);
        return;
      case FileKind::fragment:
        check_document(root, "fragment", scenario_grammar(), diagnostics);
        diagnostics.throw_if_any();
        break;
      case FileKind::manifest:
        warn(lint_manifest(file, library_));
        break;
      case FileKind::baseline:
        std::ignore = Baseline(file);
        break;
      case FileKind::catalogue:
        lint_catalogue(file);
        break;
      case FileKind::junit:
        diagnostics.fatal(root.at, "this is a JUnit report, which is no input of Pathproof's");
    }
    ++others_;
  }

  // Together with the others, as no two requirements may share an id.
  void lint_catalogue(const fs::path& file) {
    std::vector<std::string> all = catalogues_;
    all.push_back(file);
    std::ignore = Library(all);
  }

  std::vector<std::string> catalogues_;
  Library library_;
  ScenarioSet scenarios_{library_.catalogue};
  std::size_t others_ = 0;
  std::vector<std::string> errors_;
  std::set<std::string> warned_;
};

}  // namespace

int lint_command(bool strict, const Selection& selection) {
  Linter linter(selection.catalogues);
  for (const std::string& file : selection.scenarios) {
    linter.add(file);
  }
  return linter.finish(strict);
}

}  // namespace pathproof
