// Each specification's verdict, which opens to its rules and their scenarios.
#include "reports/html/sections.h"

namespace pathproof {
namespace {

// Those that decide the rule's standing come first. A variant is listed only if it differs.
Views scenario_links(const RequirementTally& tally, const Run& run) {
  std::vector<std::pair<std::size_t, Standing>> results(tally.results.begin(), tally.results.end());
  std::ranges::stable_sort(results, {}, [&](const auto& each) {
    return std::pair(each.second != tally.standing, run.results[each.first].variant.has_value());
  });

  Views links;
  std::set<std::pair<std::string, Standing>> listed;
  for (const auto& [index, standing] : results) {
    if (listed.emplace(run.results[index].plain_id(), standing).second) {
      links.push_back({{"state", to_string(standing)},
                       {"differs", standing == tally.standing ? "" : in_words(standing)},
                       {"anchor", anchor_of(index)},
                       {"scenario", run.results[index].id}});
    }
  }
  return links;
}

View rule_row(const RequirementTally& tally, const Run& run) {
  constexpr std::size_t max_shown = 3;
  constexpr auto states =
      words("pass", "fail", "not-observed", "unsupported", "not-run", "untestable");
  const Requirement& rule = *tally.requirement;
  const Views links = scenario_links(tally, run);
  const auto fold = links.begin() + static_cast<std::ptrdiff_t>(std::min(max_shown, links.size()));
  return {{"id", rule.id},
          {"state", states.at(code(tally.standing))},
          {"badge", badge(to_string(tally.standing))},
          {"section", section_link(rule)},
          {"level", rule.level_word()},
          {"summary", rule.summary},
          {"links", Views(links.begin(), fold)},
          {"more_links", Views(fold, links.end())},
          {"more", fold == links.end() ? "" : std::to_string(links.end() - fold)},
          {"untestable", rule.untestable},
          {"kept_by_template", tally.kept_by_template}};
}

Markup specification_fold(const SpecificationOverview& specification, const Overview& overview,
                          const Run& run) {
  std::vector<const RequirementTally*> rules;
  for (const RequirementTally& each : overview.tally.requirements) {
    if (each.requirement->specification == specification.tally.name) {
      rules.push_back(&each);
    }
  }
  std::ranges::stable_sort(rules, {}, [](const RequirementTally* rule) {
    return std::pair(rule->standing != Standing::failed, rule->standing != Standing::not_observed);
  });

  Views rows;
  for (const RequirementTally* rule : rules) {
    rows.push_back(rule_row(*rule, run));
  }
  const bool implemented = specification.conclusion != Conclusion::not_implemented;
  const StandingCounts& musts = specification.tally.counts[code(Level::must)];
  return render_html("specification", {{"anchor", anchor_of(specification)},
                                       {"name", specification.full_name()},
                                       {"badge", badge(to_string(specification.conclusion))},
                                       {"bar", implemented ? standing_bar(musts) : Markup()},
                                       {"grounds", specification.grounds()},
                                       {"rules", rows}});
}

}  // namespace

Markup specifications_section(const Overview& overview, const Run& run) {
  Markup tested;
  for (const SpecificationOverview& each : overview.tested()) {
    tested.html += specification_fold(each, overview, run).html;
  }
  Markup not_run;
  for (const SpecificationOverview& each : overview.specifications) {
    if (each.conclusion == Conclusion::not_run) {
      not_run.html += specification_fold(each, overview, run).html;
    }
  }
  return render_html("specifications",
                     {{"filter", filter_bar("rule-", "id or words of a rule",
                                            {"fail", "not-observed", "pass", "unsupported",
                                             "not-run", "untestable"})},
                      {"tested", tested},
                      {"not_run", not_run}});
}

}  // namespace pathproof
