#include "reports/markdown.h"

#include "reports/changes.h"
#include "reports/result_text.h"

namespace pathproof {
namespace {

constexpr std::size_t max_listed = 40;

// On one line, with all that Markdown or HTML could read as markup made a character reference.
std::string plain(std::string_view text) {
  constexpr std::string_view markup = "\\`*_[]<>&|~#!$@";
  std::string out;
  for (const char letter : printable(text)) {
    if (markup.find(letter) != std::string_view::npos) {
      out += fmt::format("&#{};", static_cast<int>(letter));
    } else {
      out += letter == '\n' ? ' ' : letter;
    }
  }
  return out;
}

std::string cell(const StandingCounts& counts) {
  return joined(counts, " / ");
}

std::string reasons_section(const char* heading, const std::map<std::string, std::string>& items) {
  std::string text = items.empty() ? "" : fmt::format("\n### {}\n\n", heading);
  for (const auto& [name, reason] : items) {
    text += fmt::format("- {}: {}\n", plain(name), plain(reason));
  }
  return text;
}

}  // namespace

std::string markdown_summary(const Run& run, const Catalogue& catalogue) {
  std::string text =
      fmt::format("## Pathproof: {}\n\n**{}**\n\nLab {}, seed {}.\n\n",
                  plain(to_string(run.target)), totals(run), plain(run.lab), run.seed);
  text += fmt::format(
      "Requirements {}:\n\n| Specification | Verdict | MUST | SHOULD |\n|---|---|---|---|\n",
      joined(all_standings, " / "));
  for (const SpecificationTally& each : Tally(run, catalogue).specifications) {
    text += fmt::format("| {} | {} | {} | {} |\n", plain(each.name), each.verdict,
                        cell(each.counts[0]), cell(each.counts[1]));
  }
  text += reasons_section("Settings that differ from the target's defaults", run.settings);
  text += reasons_section("Rules that the template keeps, which are no credit to the target",
                          run.kept_by_template);

  std::size_t listed = 0;
  for (const Result& result : run.results) {
    const bool bad = result.outcome == Outcome::error || result.newly_failed();
    if ((bad || !result.flags.empty()) && ++listed <= max_listed) {
      text += fmt::format("\n### {}: {}\n\n{}\n\n", result.outcome, plain(result.label()),
                          plain(result.title));
      text += result.flags.empty()
                  ? ""
                  : fmt::format("Against the baseline: {}.\n\n", plain(joined(result.flags, "; ")));
      // An indented block has no fence that its text could close.
      text += bad ? indented(failure_text(result, catalogue, {}), "    ") : "";
    }
  }
  return listed > max_listed
             ? text + fmt::format("\nAnd {} more; see index.html.\n", listed - max_listed)
             : text;
}

std::string markdown_comparison(const std::vector<StoredRun>& runs, const Catalogue& catalogue) {
  std::string head = "| Specification |";
  std::string rule = "|---|";
  std::vector<std::string> rows;
  for (const StoredRun& stored : runs) {
    head += fmt::format(" {} |", plain(to_string(stored.run.target)));
    rule += "---|";
    const Tally tally(stored.run, catalogue);
    for (std::size_t i = 0; i < tally.specifications.size(); ++i) {
      if (i == rows.size()) {
        rows.push_back(fmt::format("| {} |", plain(tally.specifications[i].name)));
      }
      rows[i] += fmt::format(" {}: {} |", tally.specifications[i].verdict,
                             cell(tally.specifications[i].counts[0]));
    }
  }
  std::string text = fmt::format("## Pathproof: comparison\n\nMUSTs {}:\n\n{}\n{}\n{}\n",
                                 joined(all_standings, " / "), head, rule, joined(rows, "\n"));

  if (runs.size() == 2) {
    const std::vector<ChangedResult> changes = changes_between(runs[0].run, runs[1].run);
    text += fmt::format("\n### What changed: {}\n\n", changes.size());
    for (const ChangedResult& change : changes) {
      text += fmt::format("- {}: {}\n", plain(change.label), change.what);
    }
  }
  return text;
}

}  // namespace pathproof
