#include "harness/language/suite.h"

#include <fnmatch.h>

#include "harness/files/xml.h"

namespace pathproof {
namespace {

class Collection {
 public:
  explicit Collection(const Catalogue& catalogue) : catalogue_(catalogue) {}

  void add_path(const fs::path& path) {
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

  void add(Scenario scenario) {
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

  void fail(const std::string& message) { errors_.push_back(message); }

  std::vector<Scenario> take() {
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

 private:
  void add_file(const fs::path& file, bool found_in_folder) {
    try {
      if (!found_in_folder || kind_of(file) == FileKind::scenario) {
        ++files_;
        for (Scenario& scenario : load_scenarios(file, catalogue_)) {
          add(std::move(scenario));
        }
      }
    } catch (const InputError& error) {
      fail(error.what());
    }
  }

  const Catalogue& catalogue_;
  std::map<std::string, Scenario> by_id_;
  std::vector<std::string> errors_;
  Diagnostics duplicates_;
  std::size_t files_ = 0;
};

bool matches(const std::string& pattern, const std::string& id) {
  const std::string below = pattern + (pattern.ends_with('/') ? "*" : "/*");
  return fnmatch(pattern.c_str(), id.c_str(), 0) == 0 || fnmatch(below.c_str(), id.c_str(), 0) == 0;
}

}  // namespace

FileKind kind_of(const fs::path& file) {
  Diagnostics ignored;
  return parse_keyword<FileKind>(load_xml(file, ignored).name).value_or(FileKind::scenario);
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

std::vector<Scenario> select_scenarios(const std::vector<std::string>& arguments,
                                       const fs::path& suite, const Catalogue& catalogue) {
  Collection chosen(catalogue);
  if (arguments.empty()) {
    chosen.add_path(suite);
  }

  std::vector<Scenario> whole;
  for (const std::string& argument : arguments) {
    if (std::error_code ignored; fs::exists(argument, ignored) || argument.ends_with(".xml")) {
      chosen.add_path(argument);
      continue;
    }

    if (whole.empty()) {
      whole = select_scenarios({}, suite, catalogue);
    }
    std::vector<std::string> others;
    for (const Scenario& scenario : whole) {
      matches(argument, scenario.id) ? chosen.add(scenario) : others.push_back(scenario.id);
    }
    if (others.size() == whole.size()) {
      chosen.fail(fmt::format("error: '{}' is no file or folder, and matches no scenario{}",
                              argument, suggestion(argument, others)));
    }
  }
  return chosen.take();
}

}  // namespace pathproof
