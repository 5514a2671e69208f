// index.html of one run.
#include "reports/html/html.h"
#include "reports/html/sections.h"

namespace pathproof {
namespace {

// The first scenario that goes through a migration, to stand near the top of the page. One
// that ran alone is open there already.
Views migration_example(const Run& run, const Catalogue& catalogue, const NetworkLayouts& layouts) {
  for (std::size_t index = 0; run.results.size() > 1 && index < run.results.size(); ++index) {
    const Result& result = run.results[index];
    const Markup stages = told_in_full(result)
                              ? migration_section({result, anchor_of(index), catalogue, layouts})
                              : Markup();
    if (!stages.html.empty()) {
      return {{{"stages", stages}, {"anchor", anchor_of(index)}, {"id", result.id}}};
    }
  }
  return {};
}

}  // namespace

std::string html_report(const Run& run, const Catalogue& catalogue) {
  const Overview overview(run, catalogue);
  const NetworkLayouts layouts(run.results);
  View view{{"overview", overview_section(overview, run)},
            {"migration", migration_example(run, catalogue, layouts)},
            {"specifications", specifications_section(overview, run)}};
  view.emplace_back("scenarios", scenarios_section(run, catalogue, layouts));
  return page("Pathproof: " + to_string(run.target), render_html("run", view));
}

}  // namespace pathproof
