// The list of a run's scenarios, the worst first, each with its variants folded under it.
#include "reports/html/sections.h"
#include "reports/result_text.h"

namespace pathproof {
namespace {

// The browser parses the rest only when it is opened, so that a long page comes up at once.
constexpr std::size_t max_parsed_at_once = 20;

// Indexes of results. A variant whose scenario is not in the run stands by itself.
struct ScenarioGroup {
  std::size_t plain = 0;
  std::vector<std::size_t> variants;
  std::size_t rank = 0;  // Of its worst member, in shown_outcomes.
};

std::size_t rank_of(const Result& result) {
  return static_cast<std::size_t>(std::ranges::find(shown_outcomes, shown_outcome(result)) -
                                  shown_outcomes.begin());
}

std::vector<ScenarioGroup> groups_in(const Run& run) {
  std::vector<ScenarioGroup> groups;
  std::map<std::string, std::size_t> by_label;
  for (const bool variants : {false, true}) {
    for (std::size_t index = 0; index < run.results.size(); ++index) {
      const Result& result = run.results[index];
      if (result.variant.has_value() != variants) {
        continue;
      }
      if (const auto plain = by_label.find(result.plain_label());
          variants && plain != by_label.end()) {
        ScenarioGroup& group = groups[plain->second];
        group.variants.push_back(index);
        // A variant that passes does not make up for a scenario that is unsupported.
        if (result.outcome != Outcome::pass || result.warnings() > 0) {
          group.rank = std::min(group.rank, rank_of(result));
        }
      } else {
        by_label.emplace(result.label(), groups.size());
        groups.push_back({index, {}, rank_of(result)});
      }
    }
  }
  std::ranges::stable_sort(groups, {}, &ScenarioGroup::rank);
  return groups;
}

// "2 variants: 1 fail, 1 pass"
std::string variants_summary(const ScenarioGroup& group, const Run& run) {
  std::map<std::size_t, std::size_t> by_rank;
  for (const std::size_t index : group.variants) {
    ++by_rank[rank_of(run.results[index])];
  }
  std::vector<std::string> parts;
  parts.reserve(by_rank.size());
  for (const auto& [rank, count] : by_rank) {
    parts.push_back(fmt::format("{} {}", count, shown_outcomes.at(rank)));
  }
  return fmt::format("{}: {}", counted(group.variants.size(), "variant"), joined(parts, ", "));
}

}  // namespace

Markup scenarios_section(const Run& run, const Catalogue& catalogue,
                         const NetworkLayouts& layouts) {
  const auto body_of = [&](std::size_t index) {
    return result_body({run.results[index], anchor_of(index), catalogue, layouts});
  };

  Markup list;
  std::size_t listed = 0;
  for (const ScenarioGroup& group : groups_in(run)) {
    const Result& plain = run.results[group.plain];
    bool flagged = !plain.flags.empty();
    Views variants;
    for (const std::size_t index : group.variants) {
      const Result& variant = run.results[index];
      flagged = flagged || !variant.flags.empty();
      variants.push_back({{"anchor", anchor_of(index)},
                          {"badge", badge(shown_outcome(variant))},
                          {"id", variant.id},
                          {"open", rank_of(variant) == group.rank && group.rank < rank_of(plain)},
                          {"body", body_of(index)}});
    }

    const std::string_view state = shown_outcomes.at(group.rank);
    const bool for_variant = group.rank < rank_of(plain);
    const Markup folds = variants.empty()
                             ? Markup()
                             : render_html("variants", {{"summary", variants_summary(group, run)},
                                                        {"open", for_variant},
                                                        {"deferred", listed >= max_parsed_at_once},
                                                        {"variants", variants}});
    list.html += render_html("scenario", {{"anchor", anchor_of(group.plain)},
                                          {"state", state},
                                          {"badge", badge(state)},
                                          {"id", plain.id},
                                          {"title", plain.title},
                                          {"under_test", plain.under_test},
                                          {"flagged", flagged},
                                          {"for_variant", for_variant},
                                          {"plain_badge", badge(shown_outcome(plain))},
                                          {"open", !plain.loads.empty()},
                                          {"deferred", listed++ >= max_parsed_at_once},
                                          {"variants", folds},
                                          {"body", body_of(group.plain)}})
                     .html;
  }

  View view{{"filter",
             filter_bar("", "id, rule or text", {shown_outcomes.begin(), shown_outcomes.end()})}};
  view.emplace_back("list", std::move(list));
  return render_html("scenarios", view);
}

}  // namespace pathproof
