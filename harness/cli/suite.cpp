// The commands that read scenarios and run nothing.
#include "harness/scenario/suite.h"

#include "harness/cli/commands.h"
#include "harness/cli/json_text.h"
#include "harness/files/output.h"
#include "harness/files/xml.h"
#include "harness/result/baseline.h"
#include "harness/run/job.h"
#include "harness/trace/rpki_json.h"

namespace pathproof {
namespace {

constexpr const char* starter = R"(<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="mine/first">
  <title>A route that a customer has no right to pass on goes no further</title>

  <topology>
    <router name="customer" as="64497"/>
    <router name="target" as="64501" under-test="true" reject="aspa-invalid"/>
    <router name="provider" as="64502"/>

    <link customer="customer" provider="target"/>
    <link customer="target" provider="provider"/>
  </topology>

  <rpki>
    <!-- The only provider of AS 64496 is AS 64500, so AS 64497 is not one. -->
    <aspa customer="64496" providers="64500"/>
  </rpki>

  <steps>
    <announce from="customer" prefix="192.0.2.0/24"/>
    <announce from="customer" prefix="203.0.113.0/24" as-path="64497 64496"/>

    <expect from="target" to="provider" prefix="192.0.2.0/24" as-path="64501 64497"/>
    <expect-none from="target" to="provider" prefix="203.0.113.0/24"/>
  </steps>
</scenario>
)";

struct Library {
  Installation installation = Installation::of_this_program();
  Catalogue catalogue{installation.catalogue()};

  [[nodiscard]] std::vector<Scenario> select(const std::vector<std::string>& arguments) const {
    return select_scenarios(arguments, installation.suite(), catalogue);
  }
};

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

// For each requirement, the scenarios that check it on a router under test.
std::map<std::string, std::set<std::string>> scenarios_by_requirement(
    const std::vector<Scenario>& suite) {
  std::map<std::string, std::set<std::string>> found;
  for (const Scenario& scenario : suite) {
    for (const Check* check : scenario.steps_of<Check>()) {
      const bool counts =
          scenario.topology->router_at(subject_of(check->alternatives.at(0))).under_test;
      for (const std::string& id : counts ? check->requirements : std::vector<std::string>()) {
        found[id].insert(scenario.id);
      }
    }
  }
  return found;
}

}  // namespace

int list_command(const std::vector<std::string>& scenarios) {
  for (const Scenario& scenario : Library().select(scenarios)) {
    fmt::print("{:52}  {}\n", scenario.id, scenario.title);
  }
  return exit_passed;
}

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

int new_command(const std::string& file) {
  if (file.empty()) {
    fmt::print("{}", starter);
  } else if (fs::exists(fs::symlink_status(file))) {
    throw InputError(fmt::format("{}: error: this file exists already", file));
  } else {
    write_file(file, starter);
    fmt::print("wrote {0}; try: pathproof run {0}\n", shell_word(file));
  }
  return exit_passed;
}

int coverage_command(bool json) {
  const Library library;
  auto scenarios = scenarios_by_requirement(library.select({}));
  std::vector<std::string> lines;
  std::size_t tested = 0;
  std::size_t bare = 0;

  for (const Requirement& rule : library.catalogue.all()) {
    const std::set<std::string>& ids = scenarios[rule.id];
    tested += ids.empty() ? 0 : 1;
    bare += ids.empty() && rule.untestable.empty() ? 1 : 0;
    if (json) {
      lines.push_back(fmt::format(
          R"( {{"id": "{}", "level": "{}", "specification": {}, "section": {}, "summary": {}, "scenarios": {}, "untestable": {}}})",
          rule.id, rule.level_word(), json_string(rule.specification), json_string(rule.section),
          json_string(rule.summary), json_list(ids), json_or_null(rule.untestable)));
    } else {
      const std::string reason =
          rule.untestable.empty() ? "NOT COVERED" : "untestable: " + rule.untestable;
      lines.push_back(fmt::format("{}\n  {}\n  {}", rule.id, rule.citation(),
                                  ids.empty() ? reason : joined(ids, "\n  ")));
    }
  }

  if (json) {
    fmt::print("{{\"requirements\": [\n{}\n]}}\n", joined(lines, ",\n"));
  } else {
    fmt::print("{}\n\n{} requirements: {} tested, {} untestable, {} not covered\n",
               joined(lines, "\n"), lines.size(), tested, lines.size() - tested - bare, bare);
  }
  return bare == 0 ? exit_passed : exit_failed;
}

int schema_command() {
  fmt::print("{}", scenario_xsd());
  return exit_passed;
}

}  // namespace pathproof
