// The first screen of a run's page: what conforms, what does not, and what is broken.
#include "reports/html/sections.h"
#include "reports/result_text.h"

namespace pathproof {
namespace {

constexpr std::size_t causes_unfolded = 8;
constexpr std::size_t causes_printed = 44;

Views facts_of(const Run& run) {
  std::set<std::string> profiles;
  for (const Result& result : run.results) {
    profiles.insert(result.profile);
  }

  Views facts;
  const auto add = [&](const char* name, const std::string& value) {
    if (!value.empty()) {
      facts.push_back({{"name", name}, {"value", value}});
    }
  };
  add("With", run.partner ? to_string(*run.partner) : "");
  add("Profiles", joined(profiles, ", "));
  std::vector<std::string> covered;
  covered.reserve(run.covered.size());
  for (const auto& [group, counts] : run.covered) {
    covered.push_back(fmt::format("{}: {}", group, counts.size()));
  }
  add("Kinds covered", joined(covered, "; "));
  add("Lab", run.lab);
  add("Lag", run.lag_ms ? fmt::format("{} ms", *run.lag_ms) : "");
  add("Seed", std::to_string(run.seed));
  add("Pathproof", run.pathproof + (run.strict ? ", strict" : ""));
  return facts;
}

Views headline_cards(const Overview& overview) {
  Views cards;
  for (const SpecificationOverview& each : overview.tested()) {
    if (each.headline()) {
      const bool implemented = each.conclusion != Conclusion::not_implemented;
      cards.push_back(
          {{"anchor", anchor_of(each)},
           {"state", to_string(each.conclusion)},
           {"name", each.full_name()},
           {"verdict", in_words(each.conclusion)},
           {"bar", implemented ? standing_bar(each.tally.counts[code(Level::must)]) : Markup()},
           {"grounds", each.grounds()}});
    }
  }
  return cards;
}

Views names_with(Conclusion conclusion, const Overview& overview) {
  Views names;
  for (const SpecificationOverview& each : overview.specifications) {
    if (each.conclusion == conclusion && (!each.headline() || conclusion == Conclusion::not_run)) {
      names.push_back({{"anchor", anchor_of(each)},
                       {"title", each.short_name()},
                       {"number", each.short_name() == each.tally.name ? "" : each.tally.name}});
    }
  }
  return names;
}

Views verdict_groups(const Overview& overview) {
  Views groups;
  constexpr auto meanings =
      words("a MUST was shown broken", "no MUST failed, but some were not shown",
            "every MUST passed, in part of the suite", "every MUST that binds it was shown kept",
            "it lacks the feature");
  for (std::size_t i = 0; i < meanings.size(); ++i) {
    const auto conclusion = static_cast<Conclusion>(i);
    if (const Views names = names_with(conclusion, overview); !names.empty()) {
      groups.push_back(
          {{"badge", badge(to_string(conclusion))}, {"meaning", meanings.at(i)}, {"names", names}});
    }
  }
  return groups;
}

Markup cause_lines(const Overview& overview, const Run& run, std::size_t from, std::size_t to) {
  Views lines;
  for (std::size_t i = from; i < std::min(to, overview.causes.size()); ++i) {
    const ReportedCause& cause = overview.causes[i];
    lines.push_back({{"anchor", anchor_of(cause.shortest)},
                     {"id", run.results[cause.shortest].id},
                     {"state", to_string(cause.outcome)},
                     {"label", cause.label},
                     {"section", cause.section()},
                     {"text", cause.detail.empty() ? cause.text : cause.detail},
                     {"others", cause.other_rules()},
                     {"extent", cause.extent()},
                     {"unprinted", i >= causes_printed}});
  }
  return lines.empty() ? Markup() : render_html("causes", {{"causes", lines}});
}

Views reasons(const std::map<std::string, std::string>& items) {
  Views views;
  for (const auto& [name, reason] : items) {
    views.push_back({{"name", name}, {"reason", reason}});
  }
  return views;
}

std::string count_beyond(std::size_t count, std::size_t limit) {
  return count > limit ? std::to_string(count - limit) : "";
}

}  // namespace

Markup overview_section(const Overview& overview, const Run& run) {
  const std::size_t causes = overview.causes.size();
  const Views not_run = names_with(Conclusion::not_run, overview);
  const Views groups = verdict_groups(overview);
  return render_html(
      "overview",
      {{"name", run.target.name},
       {"version", run.target.version},
       {"date", overview.date},
       {"extent", overview.extent},
       {"whole", overview.whole},
       {"state", run.exit_status() == 2 && overview.conclusion != Conclusion::fails
                     ? "unusable"
                     : to_string(overview.conclusion)},
       {"sentence", overview.sentence},
       {"totals", totals(run)},
       {"cards", headline_cards(overview)},
       {"groups", groups},
       {"any_group", !groups.empty()},
       {"not_run", not_run},
       {"not_run_count", not_run.empty() ? "" : counted(not_run.size(), "specification")},
       {"cause_count", causes == 0 ? "" : counted(causes, "cause")},
       {"first_causes", cause_lines(overview, run, 0, causes_unfolded)},
       {"more_causes", cause_lines(overview, run, causes_unfolded, causes)},
       {"folded_count", count_beyond(causes, causes_unfolded)},
       {"unprinted_count", count_beyond(causes, causes_printed)},
       {"setting_count", run.settings.empty() ? "" : counted(run.settings.size(), "setting")},
       {"settings", reasons(run.settings)},
       {"kept_count",
        run.kept_by_template.empty() ? "" : counted(run.kept_by_template.size(), "rule")},
       {"kept", reasons(run.kept_by_template)},
       {"facts", facts_of(run)}});
}

}  // namespace pathproof
