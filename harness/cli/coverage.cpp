// `pathproof coverage`
#include "harness/cli/commands.h"
#include "harness/cli/json_text.h"
#include "harness/cli/library.h"

namespace pathproof {
namespace {

// For each requirement, the scenarios that check it on a router under test.
std::map<std::string, std::set<std::string>> scenarios_by_requirement(
    const std::vector<Scenario>& suite) {
  std::map<std::string, std::set<std::string>> found;
  for (const Scenario& scenario : suite) {
    for (const std::string& id : scenario.requirements_tested()) {
      found[id].insert(scenario.id);
    }
  }
  return found;
}

}  // namespace

int coverage_command(const Selection& selection, bool json) {
  const Library library(selection.catalogues);
  std::vector<std::string> arguments = selection.scenarios;
  arguments.push_back(library.installation.suite());
  auto scenarios = scenarios_by_requirement(library.select(arguments));
  std::vector<std::string> lines;
  std::size_t tested = 0;
  std::size_t bare = 0;

  for (const Requirement& rule : library.catalogue.all()) {
    const auto ids = rule.counts() ? scenarios[rule.id] : std::set<std::string>();
    tested += ids.empty() ? 0 : 1;
    bare += ids.empty() && rule.untestable.empty() ? 1 : 0;
    if (json) {
      lines.push_back(fmt::format(
          R"( {{"id": "{}", "level": "{}", "keyword": {}, "binds": "{}", "revision": {}, "specification": {}, "section": {}, "summary": {}, "scenarios": {}, "untestable": {}}})",
          rule.id, rule.level_word(), json_or_null(rule.keyword), rule.binds,
          json_or_null(rule.revision), json_string(rule.specification), json_string(rule.section),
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

}  // namespace pathproof
