#include "reports/console.h"

#include <unistd.h>

#include "reports/overview.h"
#include "reports/result_text.h"
#include "speakers/wire/bytes.h"

namespace pathproof {

Console::Console(const Catalogue& catalogue, fs::path out, std::size_t expected)
    : catalogue_(catalogue),
      out_(std::move(out)),
      expected_(expected),
      terminal_(isatty(STDOUT_FILENO) == 1) {
  const char* no_colour = std::getenv("NO_COLOR");
  colour_ = terminal_ && (no_colour == nullptr || *no_colour == '\0');
}

std::string Console::painted(std::string_view word, Outcome outcome) const {
  constexpr auto colours = words("32", "33", "2", "1;31", "1;35");
  return colour_ ? fmt::format("\033[{}m{}\033[0m", colours.at(code(outcome)), word)
                 : std::string(word);
}

bool Console::repeats_mismatch(const Finding& finding) {
  return finding.kind == "manifest" &&
         !mismatches_.emplace(finding.subject, finding.outcome).second;
}

void Console::show(const Result& result, const TargetIdentity& target) {
  if (std::ranges::count(result.findings, "manifest", &Finding::kind) == 0) {
    print(result, target);
    return;
  }

  Result news = result;
  news.findings.clear();
  for (const Finding& finding : result.findings) {
    if (!repeats_mismatch(finding)) {
      news.findings.push_back(finding);
    } else if (finding.outcome == Outcome::fail) {
      news.findings.push_back(finding);
      news.findings.back().subject.clear();
      news.findings.back().text = "for the cause given above";
      news.log_tail.clear();
    }
  }
  print(news, target);
}

void Console::print(const Result& result, const TargetIdentity& target) {
  constexpr auto headings = words("PASS", "WARN", "UNSUPPORTED", "FAIL", "ERROR");
  const bool known = result.outcome == Outcome::fail && !result.newly_failed();
  const Outcome shown = known || (result.outcome == Outcome::pass && result.warnings() > 0)
                            ? Outcome::warning
                            : result.outcome;

  std::string text =
      fmt::format("{} {}", painted(known ? "KNOWN" : headings.at(code(shown)), shown), result.id);
  if (result.outcome == Outcome::unsupported) {
    text += fmt::format("  ({} {})", result.under_test, result.lack());
  } else if (shown != Outcome::pass || result.evidence.find('@') != std::string::npos) {
    text += fmt::format("  ({} is {})", result.under_test, target);
  }
  text += "\n" + failure_text(result, catalogue_, out_);
  for (const CheckResult& check : result.checks) {
    if (check.outcome == Outcome::pass && !check.note.empty()) {
      text += fmt::format("  note on line {}: {}\n", check.line, check.note);
    }
  }
  for (const LoadReport& load : result.loads) {
    text += load_text(load);
  }
  for (const std::string& flag : result.flags) {
    text += fmt::format("  {} {}\n", painted("BASELINE", Outcome::warning), flag);
  }

  // Its plain scenario has said the same.
  const bool repeats = result.variant && !result.missing.empty() && expected_ > 1;
  fmt::print("{}{}", terminal_ ? "\r\033[K" : "", repeats ? "" : text);
  if (++shown_ < expected_ && terminal_) {
    fmt::print("[{}/{}]", shown_, expected_);
  }
  std::fflush(stdout);
}

// A load, or a user's scenario that names no rule, has nothing to add to its results.
void Console::show_overview(const Run& run) const {
  constexpr std::size_t max_causes = 20;
  constexpr std::array colours{Outcome::fail, Outcome::warning,     Outcome::unsupported,
                               Outcome::pass, Outcome::unsupported, Outcome::unsupported};
  const Overview overview(run, catalogue_);
  const std::vector<SpecificationOverview> tested = overview.tested();
  if (!tested.empty()) {
    fmt::print("{}; {}\n{}\n", printable(overview.date), overview.extent, overview.sentence);
  }
  for (const SpecificationOverview& each : tested) {
    fmt::print("  {}: {} ({})\n", printable(each.full_name()),
               painted(in_words(each.conclusion), colours.at(code(each.conclusion))),
               each.grounds());
  }

  const std::vector<ReportedCause>& causes = overview.causes;
  fmt::print("{}", causes.empty() ? "" : "What is broken, worst first:\n");
  for (const ReportedCause& cause : std::span(causes).first(std::min(causes.size(), max_causes))) {
    fmt::print("{}\n", printable(fmt::format("  {:7} {} ({}; see {})", cause.label, cause.line(),
                                             cause.extent(), run.results[cause.shortest].id)));
  }
  if (causes.size() > max_causes) {
    fmt::print("  and {} more; see the report\n", causes.size() - max_causes);
  }

  if (run.count(Outcome::unsupported) == run.results.size()) {
    return;  // The target was never set up.
  }
  std::vector<std::string> settings;
  settings.reserve(run.settings.size());
  for (const auto& [name, reason] : run.settings) {
    settings.push_back(printable(name));
  }
  if (!settings.empty()) {
    fmt::print("Settings that it needed: {}\n", joined(settings, "; "));
  }
  if (!run.kept_by_template.empty()) {
    fmt::print("Its template keeps {} on its behalf; see the report.\n",
               counted(run.kept_by_template.size(), "rule"));
  }
}

void Console::finish(const Run& run) {
  if (run.never_started()) {
    fmt::print(stderr, "{}", start_failure_text(run, out_));
    return;
  }

  fmt::print("{}\n", terminal_ ? "\r\033[K" : "");
  show_overview(run);
  fmt::print("{}: {}\n", printable(to_string(run.target)), totals(run));
  if (run.count(Outcome::pass) + run.count(Outcome::fail) == 0) {
    fmt::print("nothing was tested\n");
  }
}

}  // namespace pathproof
