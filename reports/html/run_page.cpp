// index.html of one run.
#include <numeric>

#include "reports/html/parts.h"
#include "speakers/wire/bytes.h"

namespace pathproof {
namespace {

std::string header(const Run& run) {
  std::set<std::string> profiles;
  for (const Result& result : run.results) {
    profiles.insert(result.profile);
  }

  std::string facts;
  const auto fact = [&](const char* name, const std::string& value) {
    facts += fmt::format("<div><dt>{}</dt><dd>{}</dd></div>", name, escaped(value));
  };
  fact("Target", run.target.name);
  fact("Version", run.target.version);
  if (run.partner) {
    fact("With", to_string(*run.partner));
  }
  fact("Profiles", joined(profiles, ", "));
  fact("Lab", run.lab);
  if (run.lag_ms) {
    fact("Lag", fmt::format("{} ms", *run.lag_ms));
  }
  fact("Seed", std::to_string(run.seed));
  if (run.shards > 1) {
    fact("Shard", fmt::format("{} of {}", run.shard, run.shards));
  }
  fact("Pathproof", run.pathproof + (run.strict ? ", strict" : ""));

  constexpr auto moods = words("pass", "fail", "error");
  return fmt::format(
      "<h1>Conformance of {}</h1>\n<p class=\"verdict {}\">Scenarios: {}</p>\n<dl "
      "class=\"facts\">{}</dl>\n",
      escaped(to_string(run.target)), moods.at(static_cast<std::size_t>(run.exit_status())),
      totals(run), facts);
}

std::string specifications(const Tally& tally) {
  std::string rows;
  for (const SpecificationTally& each : tally.specifications) {
    rows += fmt::format(R"(<tr><th scope="row">{}</th><td>{}</td>)", escaped(each.name),
                        badge(to_string(each.verdict)));
    for (const Level level : {Level::must, Level::should}) {
      rows += fmt::format("<td>{}</td><td>{}</td>", standing_bar(each.counts.at(code(level))),
                          standing_words(each.counts.at(code(level))));
    }
    rows += "</tr>\n";
  }
  return fmt::format(R"(<div class="wide"><table class="summary"><thead>
<tr><th scope="col">Specification</th><th scope="col">Verdict</th><th scope="col" colspan="2">MUST</th><th scope="col" colspan="2">SHOULD</th></tr>
</thead><tbody>
{}</tbody></table></div>
<p class="note">Only a passed rule was shown to be kept. Not observed: a check could not show it either way. Unsupported: the target lacks a feature. Untestable: the wire cannot show it.</p>
)",
                     rows);
}

std::string reasons_table(const char* heading, const std::map<std::string, std::string>& items) {
  std::string rows;
  for (const auto& [name, reason] : items) {
    rows += fmt::format("<tr><td><code>{}</code></td><td>{}</td></tr>\n", escaped(name),
                        escaped(reason));
  }
  return rows.empty() ? "" : fmt::format("<h2>{}</h2>\n<table>{}</table>\n", heading, rows);
}

std::string template_notes(const Run& run) {
  return reasons_table("Settings that differ from the target's defaults", run.settings) +
         reasons_table("Rules that the template keeps, which are no credit to the target",
                       run.kept_by_template);
}

std::string scenario_links(const RequirementTally& tally, const Run& run) {
  constexpr std::size_t max_shown = 3;
  std::vector<std::pair<std::size_t, Standing>> results(tally.results.begin(), tally.results.end());
  std::ranges::stable_partition(results,
                                [](const auto& each) { return each.second == Standing::failed; });

  std::vector<std::string> links;
  links.reserve(results.size());
  for (const auto& [index, standing] : results) {
    links.push_back(fmt::format(R"(<a class="{}" href="#{}">{}</a>)", standing, anchor_of(index),
                                escaped(run.results[index].id)));
  }
  const std::size_t shown = std::min(max_shown, links.size());
  std::string html = joined(std::span(links).first(shown), "");
  if (links.size() > shown) {
    html += fmt::format("<details><summary>{} more</summary>{}</details>", links.size() - shown,
                        joined(std::span(links).subspan(shown), ""));
  }
  return html + escaped(tally.requirement->untestable) +
         (tally.kept_by_template ? "The template keeps this rule." : "");
}

std::string requirements(const Tally& tally, const Run& run) {
  constexpr auto states =
      words("pass", "fail", "not-observed", "unsupported", "not-run", "untestable");
  std::string rows;
  for (const RequirementTally& each : tally.requirements) {
    const Requirement& rule = *each.requirement;
    rows += fmt::format(
        "<tr id=\"{0}\" data-state=\"{1}\"><td>{2}</td><td class=\"nowrap\">{3}</td><td>{4}</td>"
        "<td>{5}<br><code>{0}</code></td><td class=\"links\">{6}</td></tr>\n",
        escaped(rule.id), states.at(code(each.standing)), badge(to_string(each.standing)),
        section_link(rule), rule.level_word(), escaped(rule.summary), scenario_links(each, run));
  }
  return fmt::format(R"(<h2 id="requirements">Requirements</h2>
<div class="wide"><table><thead><tr><th>Result</th><th>Section</th><th>Level</th><th>Rule</th><th>Scenarios, or why there are none</th></tr></thead><tbody>
{}</tbody></table></div>
)",
                     rows);
}

// The worst come first.
std::string scenarios(const Run& run, const Catalogue& catalogue) {
  constexpr auto order = words("error", "fail", "known", "warning", "pass", "unsupported");
  std::vector<std::size_t> indexes(run.results.size());
  std::iota(indexes.begin(), indexes.end(), 0);
  std::ranges::stable_sort(indexes, {}, [&](std::size_t index) {
    return std::ranges::find(order, shown_outcome(run.results[index]));
  });

  const std::vector<std::string> drawings = draw_topologies(run.results);
  std::string html = "<h2 id=\"scenarios\">Scenarios</h2>\n";
  for (const std::size_t index : indexes) {
    html += scenario_section(run.results[index], anchor_of(index), drawings[index], catalogue);
  }
  return html;
}

}  // namespace

std::string html_report(const Run& run, const Catalogue& catalogue) {
  const Tally tally(run, catalogue);
  return page("Pathproof: " + to_string(run.target),
              header(run) + specifications(tally) + template_notes(run) +
                  filter_bar({"fail", "known", "warning", "error", "pass", "unsupported",
                              "not-observed", "not-run", "untestable"}) +
                  scenarios(run, catalogue) + requirements(tally, run));
}

}  // namespace pathproof
