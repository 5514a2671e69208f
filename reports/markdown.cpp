#include "reports/markdown.h"

#include "reports/changes.h"
#include "reports/overview.h"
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

std::string verdicts_section(const Overview& overview) {
  const std::vector<SpecificationOverview> tested = overview.tested();
  std::string text;
  for (const SpecificationOverview& each : tested) {
    text += fmt::format("- {}: {} ({})\n", plain(each.full_name()), in_words(each.conclusion),
                        each.grounds());
  }

  std::vector<std::string> not_run;
  for (const SpecificationOverview& each : overview.specifications) {
    if (each.conclusion == Conclusion::not_run) {
      not_run.push_back(plain(each.full_name()));
    }
  }
  if (!not_run.empty()) {
    text += fmt::format("\n<details><summary>Not run: {}</summary>\n\n{}\n\n</details>\n",
                        counted(not_run.size(), "specification"), joined(not_run, "; "));
  }
  return text;
}

std::string causes_section(const std::vector<ReportedCause>& causes, const Run& run) {
  std::string text = causes.empty() ? "" : "\n### What is broken, worst first\n\n";
  for (const ReportedCause& cause : causes) {
    text += fmt::format("- **{}** {}{} ({}; see {})\n", cause.label, plain(cause.line()),
                        cause.detail.empty() ? "" : ": " + plain(cause.detail), cause.extent(),
                        plain(run.results[cause.shortest].id));
  }
  return text;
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
  const Overview overview(run, catalogue);
  std::string text =
      fmt::format("## Pathproof: {}\n\n{}; {}. Lab {}, seed {}.\n\n**{}**\n\nResults: {}.\n\n",
                  plain(to_string(run.target)), plain(overview.date), overview.extent,
                  plain(run.lab), run.seed, overview.sentence, totals(run));
  text += verdicts_section(overview) + causes_section(overview.causes, run);
  text += reasons_section("Settings that it needed", run.settings);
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
  std::string extents = "| Run |";
  std::vector<std::string> rows;
  for (const StoredRun& stored : runs) {
    const Overview overview(stored.run, catalogue);
    head += fmt::format(" {} |", plain(to_string(stored.run.target)));
    rule += "---|";
    extents += fmt::format(" {}; {} |", plain(overview.date), overview.extent);
    for (std::size_t i = 0; i < overview.specifications.size(); ++i) {
      const SpecificationOverview& each = overview.specifications[i];
      if (i == rows.size()) {
        rows.push_back(fmt::format("| {} |", plain(each.full_name())));
      }
      rows[i] += fmt::format(" {} |", in_words(each.conclusion));
    }
  }
  std::string text = fmt::format("## Pathproof: comparison\n\n{}\n{}\n{}\n{}\n", head, rule,
                                 joined(rows, "\n"), extents);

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
