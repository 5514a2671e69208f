// Several runs side by side: a matrix of routers against specifications, and what is behind it.
#include "reports/changes.h"
#include "reports/html/html.h"
#include "reports/html/parts.h"
#include "reports/result_text.h"

namespace pathproof {
namespace {

// Of the MUSTs that the wire can show: "3 of 14 broken", or "12 of 14 kept".
std::string cell_figure(const SpecificationOverview& each) {
  const StandingCounts& musts = each.tally.counts[code(Level::must)];
  const auto count = [&](Standing standing) { return musts.at(code(standing)); };
  const std::size_t shown = count(Standing::passed) + count(Standing::failed) +
                            count(Standing::not_observed) + count(Standing::not_run) +
                            count(Standing::unsupported);
  const bool tested =
      each.conclusion != Conclusion::not_implemented && each.conclusion != Conclusion::not_run;
  if (!tested || shown == 0) {
    return {};
  }
  if (count(Standing::failed) > 0) {
    return fmt::format("{} of {} broken", count(Standing::failed), shown);
  }
  // In a specification that is kept, a rule is unsupported only if it does not bind the target.
  return each.conclusion != Conclusion::incomplete && count(Standing::unsupported) > 0
             ? fmt::format("{} kept, {} not binding", count(Standing::passed),
                           count(Standing::unsupported))
             : fmt::format("{} of {} kept", count(Standing::passed), shown);
}

class Comparer {
 public:
  Comparer(const std::vector<StoredRun>& runs, const std::vector<std::string>& pages,
           const Catalogue& catalogue)
      : runs_(runs), pages_(pages) {
    for (const StoredRun& stored : runs) {
      overviews_.emplace_back(stored.run, catalogue);
    }
  }

  [[nodiscard]] Markup body() const {
    const std::vector<std::string> states{"differs", "fail",  "known",
                                          "warning", "error", "unsupported"};
    return render_html(
        "comparison",
        {{"columns", columns()},
         {"specifications", matrix_rows()},
         {"not_run", not_run()},
         {"is_pair", runs_.size() == 2},
         {"changes", runs_.size() == 2 ? changes() : Markup()},
         {"scenario_filter", filter_bar("", "id of a scenario", states)},
         {"scenarios", scenarios()},
         {"rule_filter", filter_bar("rule-", "words of a rule",
                                    {"differs", "fail", "not-observed", "unsupported"})},
         {"requirements", requirements()}});
  }

 private:
  [[nodiscard]] Views columns() const {
    Views views;
    for (std::size_t i = 0; i < runs_.size(); ++i) {
      const Run& run = runs_[i].run;
      const Overview& overview = overviews_[i];
      views.push_back({{"page", pages_[i]},
                       {"name", run.target.name},
                       {"version", run.target.version},
                       {"partner", run.partner ? to_string(*run.partner) : ""},
                       {"whole", overview.whole},
                       {"date", overview.date},
                       {"extent", overview.extent},
                       {"totals", totals(run)},
                       {"causes", counted(overview.causes.size(), "cause")},
                       {"settings", counted(run.settings.size(), "setting")},
                       {"pathproof", run.pathproof},
                       {"lab", run.lab},
                       {"seed", run.seed}});
    }
    return views;
  }

  [[nodiscard]] bool was_run(std::size_t row) const {
    return std::ranges::any_of(overviews_, [&](const Overview& overview) {
      return overview.specifications[row].conclusion != Conclusion::not_run;
    });
  }

  [[nodiscard]] Views matrix_rows() const {
    constexpr auto marks = words("✗", "?", "○", "✓", "–", "·");
    Views rows;
    for (std::size_t row = 0; row < overviews_[0].specifications.size(); ++row) {
      Views cells;
      for (std::size_t run = 0; run < runs_.size(); ++run) {
        const SpecificationOverview& each = overviews_[run].specifications[row];
        cells.push_back({{"address", pages_[run] + "#" + anchor_of(each)},
                         {"state", to_string(each.conclusion)},
                         {"mark", marks.at(code(each.conclusion))},
                         {"verdict", in_words(each.conclusion)},
                         {"figure", cell_figure(each)},
                         {"target", to_string(runs_[run].run.target)},
                         {"grounds", each.grounds()}});
      }
      if (const SpecificationOverview& first = overviews_[0].specifications[row]; was_run(row)) {
        rows.push_back({{"title", first.short_name()},
                        {"number", first.short_name() == first.tally.name ? "" : first.tally.name},
                        {"headline", first.headline()},
                        {"cells", cells}});
      }
    }
    return rows;
  }

  [[nodiscard]] std::string not_run() const {
    std::vector<std::string> names;
    for (std::size_t row = 0; row < overviews_[0].specifications.size(); ++row) {
      if (!was_run(row)) {
        names.push_back(overviews_[0].specifications[row].full_name());
      }
    }
    return joined(names, "; ");
  }

  [[nodiscard]] Markup table(const char* heading, const Views& rows) const {
    return rows.empty()
               ? Markup()
               : render_html("comparison_table",
                             {{"heading", heading}, {"columns", columns()}, {"rows", rows}});
  }

  // A row begins with a scenario's id or a rule's section, and has a list of links for each run.
  static View row(const std::string& id, const Markup& section, const std::string& text,
                  std::set<std::string> states, const std::vector<Views>& links) {
    if (states.size() > 1) {
      states.insert("differs");
    }
    Views cells;
    for (const Views& each : links) {
      cells.push_back({{"links", each}});
    }
    return {{"id", id},
            {"section", section},
            {"text", text},
            {"states", joined(states)},
            {"cells", cells}};
  }

  [[nodiscard]] View result_link(std::size_t run, const Result& result, bool with_place) const {
    const auto index = static_cast<std::size_t>(&result - runs_[run].run.results.data());
    return {{"address", pages_[run] + "#" + anchor_of(index)},
            {"badge", badge(shown_outcome(result))},
            {"place", with_place ? result.under_test : ""}};
  }

  [[nodiscard]] Markup changes() const {
    Views rows;
    for (const ChangedResult& change : changes_between(runs_[0].run, runs_[1].run)) {
      const auto links = [&](std::size_t run, const Result* result) {
        return result != nullptr ? Views{result_link(run, *result, false)} : Views();
      };
      rows.push_back(row(change.label, {}, change.what, {},
                         {links(0, change.before), links(1, change.after)}));
    }
    return table("Scenario", rows);
  }

  // A variant has a row only if it fails somewhere in a way of its own, or ran alone.
  [[nodiscard]] Markup scenarios() const {
    std::map<std::string, std::vector<std::vector<const Result*>>> by_id;
    std::set<std::string> wanted;
    for (std::size_t run = 0; run < runs_.size(); ++run) {
      for (const Result& result : runs_[run].run.results) {
        if (!result.variant || told_in_full(result) || !wanted.contains(result.plain_id())) {
          wanted.insert(result.id);
        }
        by_id.try_emplace(result.id, runs_.size()).first->second[run].push_back(&result);
      }
    }

    Views rows;
    for (const std::string& id : wanted) {
      std::set<std::string> states;
      std::vector<Views> links(runs_.size());
      for (std::size_t run = 0; run < runs_.size(); ++run) {
        const std::vector<const Result*>& results = by_id[id][run];
        for (const Result* result : results) {
          states.insert(shown_outcome(*result));
          links[run].push_back(result_link(run, *result, results.size() > 1));
        }
      }
      rows.push_back(row(id, {}, "", states, links));
    }
    return table("Scenario", rows);
  }

  [[nodiscard]] Markup requirements() const {
    Views rows;
    for (std::size_t index = 0; index < overviews_[0].tally.requirements.size(); ++index) {
      const Requirement& rule = *overviews_[0].tally.requirements[index].requirement;
      std::set<std::string> states;
      std::vector<Views> links;
      for (std::size_t run = 0; run < runs_.size(); ++run) {
        const Standing standing = overviews_[run].tally.requirements[index].standing;
        states.insert(standing == Standing::failed ? "fail" : to_string(standing));
        const View link{{"address", pages_[run] + "#" + rule.id},
                        {"badge", badge(to_string(standing))},
                        {"place", ""}};
        links.emplace_back(1, link);
      }
      rows.push_back(row("", section_link(rule),
                         fmt::format("({}): {}", rule.level_word(), rule.summary), states, links));
    }
    return table("Rule", rows);
  }

  const std::vector<StoredRun>& runs_;
  const std::vector<std::string>& pages_;
  std::vector<Overview> overviews_;
};

}  // namespace

std::string html_comparison(const std::vector<StoredRun>& runs,
                            const std::vector<std::string>& pages, const Catalogue& catalogue) {
  return page("Pathproof: comparison", Comparer(runs, pages, catalogue).body());
}

}  // namespace pathproof
