// Several runs side by side.
#include "reports/changes.h"
#include "reports/html/parts.h"
#include "speakers/wire/bytes.h"

namespace pathproof {
namespace {

class Comparer {
 public:
  Comparer(const std::vector<StoredRun>& runs, const std::vector<std::string>& pages,
           const Catalogue& catalogue)
      : runs_(runs), pages_(pages) {
    for (const StoredRun& stored : runs) {
      tallies_.emplace_back(stored.run, catalogue);
    }
  }

  [[nodiscard]] std::string html() const {
    return "<h1>Conformance, side by side</h1>\n" + specifications() + changes() +
           filter_bar({"differs", "fail", "known", "warning", "error", "unsupported"}) +
           scenarios() + requirements();
  }

 private:
  [[nodiscard]] std::string table(const char* first_column, const std::string& rows) const {
    std::string head;
    for (std::size_t i = 0; i < runs_.size(); ++i) {
      const TargetIdentity& target = runs_[i].run.target;
      head += fmt::format("<th scope=\"col\">{}<br><span class=\"note\">{}</span></th>",
                          link_to(pages_[i], escaped(target.name)), escaped(target.version));
    }
    return fmt::format(
        "<div class=\"wide\"><table class=\"columns\"><thead><tr><th "
        "scope=\"col\">{}</th>{}</tr></thead><tbody>\n{}</tbody></table></div>\n",
        first_column, head, rows);
  }

  [[nodiscard]] std::string specifications() const {
    std::string rows;
    for (std::size_t row = 0; row < tallies_[0].specifications.size(); ++row) {
      rows += fmt::format("<tr><th scope=\"row\">{}</th>",
                          escaped(tallies_[0].specifications[row].name));
      for (const Tally& tally : tallies_) {
        const SpecificationTally& each = tally.specifications[row];
        const StandingCounts& counts = each.counts[code(Level::must)];
        rows += fmt::format("<td>{}{}{}</td>", badge(to_string(each.verdict)), standing_bar(counts),
                            standing_words(counts));
      }
      rows += "</tr>\n";
    }

    rows += "<tr><th scope=\"row\">Scenarios</th>";
    for (const StoredRun& stored : runs_) {
      rows += fmt::format("<td><small>{}</small></td>", totals(stored.run));
    }
    return table("MUSTs", rows + "</tr>") +
           "<p class=\"note\">Only a passed rule was shown to be kept.</p>\n";
  }

  [[nodiscard]] std::string result_link(std::size_t run, const Result& result) const {
    const auto index = static_cast<std::size_t>(&result - runs_[run].run.results.data());
    return link_to(pages_[run] + "#" + anchor_of(index), badge(shown_outcome(result)));
  }

  [[nodiscard]] std::string changes() const {
    if (runs_.size() != 2) {
      return {};
    }
    std::string rows;
    for (const ChangedResult& change : changes_between(runs_[0].run, runs_[1].run)) {
      rows += fmt::format("<tr><td><code>{}</code><br>{}</td><td>{}</td><td>{}</td></tr>\n",
                          escaped(change.label), change.what,
                          change.before != nullptr ? result_link(0, *change.before) : "",
                          change.after != nullptr ? result_link(1, *change.after) : "");
    }
    return "<h2>What changed</h2>\n" +
           (rows.empty() ? "<p>Nothing.</p>\n" : table("Scenario", rows));
  }

  static std::string row(std::set<std::string> states, bool differs, const std::string& html) {
    if (differs) {
      states.insert("differs");
    }
    return fmt::format("<tr data-state=\"{}\">{}</tr>\n", joined(states), html);
  }

  [[nodiscard]] std::string scenarios() const {
    std::map<std::string, std::vector<std::vector<const Result*>>> by_id;
    for (std::size_t run = 0; run < runs_.size(); ++run) {
      for (const Result& result : runs_[run].run.results) {
        by_id.try_emplace(result.id, runs_.size()).first->second[run].push_back(&result);
      }
    }

    std::string rows;
    for (const auto& [id, columns] : by_id) {
      std::string html = fmt::format("<td><code>{}</code></td>", escaped(id));
      std::set<std::string> states;
      for (std::size_t run = 0; run < columns.size(); ++run) {
        html += "<td>";
        for (const Result* result : columns[run]) {
          states.insert(shown_outcome(*result));
          html += fmt::format("<div>{} <small>{}</small></div>", result_link(run, *result),
                              columns[run].size() > 1 ? escaped(result->under_test) : "");
        }
        html += "</td>";
      }
      rows += row(states, states.size() > 1, html);
    }
    return "<h2 id=\"scenarios\">Scenarios</h2>\n" + table("Scenario", rows);
  }

  [[nodiscard]] std::string requirements() const {
    std::string rows;
    for (std::size_t index = 0; index < tallies_[0].requirements.size(); ++index) {
      const Requirement& rule = *tallies_[0].requirements[index].requirement;
      std::string html = fmt::format("<td>{} ({}): {}</td>", section_link(rule), rule.level_word(),
                                     escaped(rule.summary));
      std::set<std::string> states;
      for (std::size_t run = 0; run < runs_.size(); ++run) {
        const Standing standing = tallies_[run].requirements[index].standing;
        states.insert(standing == Standing::failed ? "fail" : to_string(standing));
        html += fmt::format("<td>{}</td>",
                            link_to(pages_[run] + "#" + rule.id, badge(to_string(standing))));
      }
      rows += row(states, states.size() > 1, html);
    }
    return "<h2 id=\"requirements\">Requirements</h2>\n" + table("Rule", rows);
  }

  const std::vector<StoredRun>& runs_;
  const std::vector<std::string>& pages_;
  std::vector<Tally> tallies_;
};

}  // namespace

std::string html_comparison(const std::vector<StoredRun>& runs,
                            const std::vector<std::string>& pages, const Catalogue& catalogue) {
  return page("Pathproof: comparison", Comparer(runs, pages, catalogue).html());
}

}  // namespace pathproof
