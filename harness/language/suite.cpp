#include "harness/language/suite.h"

#include <fnmatch.h>

namespace pathproof {
namespace {

bool matches(const std::string& pattern, const std::string& id) {
  const std::string below = pattern + (pattern.ends_with('/') ? "*" : "/*");
  return fnmatch(pattern.c_str(), id.c_str(), 0) == 0 || fnmatch(below.c_str(), id.c_str(), 0) == 0;
}

bool tests(const Scenario& scenario, const Requirement& rule) {
  return scenario.requirements_tested().contains(rule.id);
}

std::string untested(const Requirement& rule) {
  return fmt::format("error: no scenario tests {}{}", rule.id,
                     rule.untestable.empty() ? "; name the files that do" : ": " + rule.untestable);
}

std::string unknown(const std::string& argument, const std::vector<Scenario>& suite,
                    const Catalogue& catalogue) {
  std::set<std::string> names;
  for (const Scenario& scenario : suite) {
    for (std::size_t end = 0; end != std::string::npos;) {
      end = scenario.id.find('/', end + 1);
      names.insert(scenario.id.substr(0, end));
    }
  }
  std::string advice = suggestion(argument, {names.begin(), names.end()});
  if (advice.empty()) {
    advice = suggestion(argument, catalogue.ids());
  }
  return fmt::format("error: '{}' is no file or folder, and matches no scenario or requirement{}",
                     argument, advice.empty() ? "; see 'pathproof list'" : advice);
}

std::vector<Scenario> narrowed(std::vector<Scenario> scenarios,
                               const std::vector<const Requirement*>& rules) {
  for (const Requirement* rule : rules) {
    if (std::ranges::none_of(scenarios, [&](const Scenario& each) { return tests(each, *rule); })) {
      throw InputError(untested(*rule));
    }
  }
  std::erase_if(scenarios, [&](const Scenario& scenario) {
    return std::ranges::none_of(rules,
                                [&](const Requirement* rule) { return tests(scenario, *rule); });
  });
  return scenarios;
}

}  // namespace

FileKind kind_of(const Element& root) {
  return parse_keyword<FileKind>(root.name).value_or(FileKind::scenario);
}

std::set<fs::path> xml_files_in(const fs::path& folder) {
  std::set<fs::path> files;
  for (const fs::directory_entry& entry : fs::recursive_directory_iterator(folder)) {
    if (lowercase(entry.path().extension().string()) == ".xml" && !entry.is_directory()) {
      files.insert(entry.path());
    }
  }
  return files;
}

void ScenarioSet::add_path(const fs::path& path) {
  if (!fs::is_directory(path)) {
    add_file(path, false);
    return;
  }
  const std::size_t before = files_ + errors_.size();
  for (const fs::path& file : xml_files_in(path)) {
    add_file(file, true);
  }
  if (files_ + errors_.size() == before) {
    fail(fmt::format("{}: error: there is no scenario in this folder", path.string()));
  }
}

void ScenarioSet::add_file(const fs::path& file, bool found_in_folder) {
  try {
    Diagnostics diagnostics;
    Element root = load_xml(file, diagnostics);
    if (!found_in_folder || kind_of(root) == FileKind::scenario) {
      add_parsed(std::move(root), diagnostics);
    }
  } catch (const InputError& error) {
    fail(error.what());
  }
}

void ScenarioSet::add_parsed(Element root, Diagnostics& diagnostics) {
  ++files_;
  for (Scenario& scenario : read_scenarios(std::move(root), diagnostics, catalogue_)) {
    add(std::move(scenario));
  }
}

void ScenarioSet::add(Scenario scenario) {
  const std::string id = scenario.id;
  const auto earlier = by_id_.find(id);
  if (earlier == by_id_.end()) {
    by_id_.emplace(id, std::move(scenario));
    return;
  }

  const Location& first = earlier->second.at;
  if (std::error_code ignored;
      !fs::equivalent(first.source->path, scenario.at.source->path, ignored)) {
    duplicates_.error(scenario.at, fmt::format("the id '{}' is also that of {}:{}", id,
                                               first.source->path.string(), first.line()));
  }
}

std::vector<Scenario> ScenarioSet::take() {
  try {
    duplicates_.throw_if_any();
  } catch (const InputError& error) {
    fail(error.what());
  }
  if (!errors_.empty()) {
    throw InputError(joined(errors_, "\n"));
  }

  std::vector<Scenario> all;
  all.reserve(by_id_.size());
  for (auto& [id, scenario] : by_id_) {
    all.push_back(std::move(scenario));
  }
  return all;
}

std::vector<Scenario> select_scenarios(const std::vector<std::string>& arguments,
                                       const fs::path& suite, const Catalogue& catalogue) {
  ScenarioSet chosen(catalogue);
  if (arguments.empty()) {
    chosen.add_path(suite);
  }

  std::vector<Scenario> whole;
  std::vector<const Requirement*> narrowing;
  for (const std::string& argument : arguments) {
    if (std::error_code ignored; fs::exists(argument, ignored) || argument.ends_with(".xml")) {
      chosen.add_path(argument);
      continue;
    }

    if (whole.empty()) {
      whole = select_scenarios({}, suite, catalogue);
    }
    const Requirement* rule = catalogue.find(lowercase(argument));
    bool found = false;
    for (const Scenario& scenario : whole) {
      if (matches(argument, scenario.id) || (rule != nullptr && tests(scenario, *rule))) {
        chosen.add(scenario);
        found = true;
      }
    }
    if (!found && rule != nullptr) {
      narrowing.push_back(rule);
    } else if (!found) {
      chosen.fail(unknown(argument, whole, catalogue));
    }
  }
  return narrowing.empty() ? chosen.take() : narrowed(chosen.take(), narrowing);
}

}  // namespace pathproof
