#include "reports/result_text.h"

namespace pathproof {
namespace {

constexpr std::size_t max_checks_shown = 10;

std::string cited(const std::string& id, const Catalogue& catalogue) {
  const Requirement* requirement = catalogue.find(id);
  return requirement != nullptr ? fmt::format("  {}\n", requirement->citation()) : "";
}

std::string known_line(const std::string& known) {
  return known.empty() ? "" : fmt::format("    known: {}\n", known);
}

std::string check_text(const CheckResult& check, const Catalogue& catalogue) {
  std::string text =
      fmt::format("  {}:{}{}  {}\n", fs::path(check.file).filename().string(), check.line,
                  check.case_line == 0 ? "" : fmt::format(" (case on line {})", check.case_line),
                  check.subject);
  for (const Requirement* rule : rules_shown(check, catalogue)) {
    text += cited(rule->id, catalogue);
  }
  if (const std::string why = why_no_rule(check); !why.empty()) {
    text += fmt::format("  {}\n", why);
  }

  std::size_t width = 0;
  for (const Mismatch& each : check.mismatches) {
    width = std::max(width, each.field.size());
  }
  for (const Mismatch& each : check.mismatches) {
    text += fmt::format("    {0:{1}}  expected  {2}\n    {3:{1}}  observed  {4}\n", each.field,
                        width, each.expected, "", each.observed);
  }
  text += check.reason.empty() ? "" : fmt::format("    why: {}\n", check.reason);
  text += check.note.empty() ? "" : fmt::format("    note: {}\n", check.note);
  return text + known_line(check.known);
}

std::string checks_text(const Result& result, const Catalogue& catalogue) {
  std::string text;
  std::string reproducer;
  std::size_t failed = 0;
  std::size_t unobserved = 0;
  for (const CheckResult& check : result.checks) {
    if (went_wrong(check.outcome) && check.cut_off) {
      ++unobserved;
    } else if (went_wrong(check.outcome) && ++failed <= max_checks_shown) {
      text += check_text(check, catalogue);
      reproducer = reproducer.empty() ? check.reproducer : reproducer;
    }
  }

  if (failed > max_checks_shown) {
    text += fmt::format("  and {} more checks\n", failed - max_checks_shown);
  }
  if (unobserved > 0) {
    const CheckResult& first = *std::ranges::find_if(result.checks, &CheckResult::cut_off);
    text +=
        fmt::format("  {} of its checks could not be observed, and break no rule{}\n", unobserved,
                    result.has_cause() ? "" : first.observed.substr(first.observed.find(':')));
  }
  return reproducer.empty() ? text
                            : text + "  the first case, as a scenario of its own:\n" +
                                  indented(reproducer, "    ");
}

std::string variant_text(const VariantNote& note) {
  std::string text = note.explanation.empty() ? "" : fmt::format("  {}\n", note.explanation);
  text += fmt::format("  changes  {}\n", joined(note.changes));
  text += note.legend.empty() ? "" : fmt::format("  here     {}\n", note.legend);
  return note.repeat.empty() ? text : text + fmt::format("  narrowed {}\n", note.repeat);
}

std::size_t first_frame(const Result& result) {
  for (const CheckResult& check : result.checks) {
    if (went_wrong(check.outcome) && check.pointer.frame != 0) {
      return check.pointer.frame;
    }
  }
  return result.findings.empty() ? 0 : result.findings[0].pointer.frame;
}

}  // namespace

std::vector<const Requirement*> rules_shown(const CheckResult& check, const Catalogue& catalogue) {
  const RuleEvidence wanted = went_wrong(check.outcome) ? RuleEvidence::broken : RuleEvidence::kept;
  std::vector<const Requirement*> rules;
  for (const auto& [id, evidence] : check.rules) {
    if (const Requirement* rule = catalogue.find(id); rule != nullptr && evidence == wanted) {
      rules.push_back(rule);
    }
  }
  std::ranges::sort(rules, {},
                    [](const Requirement* rule) { return std::pair(rule->level, rule); });
  return rules;
}

std::string why_no_rule(const CheckResult& check) {
  const auto is_broken = [](const auto& each) { return each.second == RuleEvidence::broken; };
  if (!went_wrong(check.outcome) || check.mismatches.empty() ||
      std::ranges::any_of(check.rules, is_broken)) {
    return {};
  }
  if (!check.on_target) {
    return "This check is on a simulated router, so it blames no rule.";
  }
  return check.rules.empty() ? "" : "The wire does not show which rule is broken, if any.";
}

std::string start_failure_text(const Run& run, const fs::path& out) {
  const Result& first = *std::ranges::find(run.results, false, &Result::started);
  std::string text = fmt::format("error: {} did not start, so nothing was tested\n", run.target);
  for (const Finding& finding : first.findings) {
    text += indented(finding.text, "  ");
  }
  text += first.log_tail.empty() ? "  its log is empty\n"
                                 : "  its log ends:\n" + indented(first.log_tail, "    | ");
  return printable(text + fmt::format("  its configuration and log are in {}\n  repeat   {}\n",
                                      (out / first.evidence).string(), first.repeat));
}

std::string indented(std::string_view text, std::string_view indent) {
  std::string out(indent);
  for (const char letter : text) {
    out += letter;
    out += letter == '\n' ? indent : "";
  }
  return out + "\n";
}

std::string failure_text(const Result& result, const Catalogue& catalogue, const fs::path& out) {
  if (result.variant && result.variant->fails_as_plain) {
    return fmt::format("  {}\n  repeat   {}\n", result.variant->explanation,
                       printable(result.repeat));
  }

  std::string text = result.started ? "" : "  the target did not start\n";
  text += checks_text(result, catalogue);
  for (const Finding& finding : result.findings) {
    text += indented(finding.subject.empty() ? finding.text : finding.subject + ": " + finding.text,
                     "  ");
    text += cited(finding.kind, catalogue) + known_line(finding.known);
  }
  if (text.empty()) {
    return text;
  }

  text += result.variant ? variant_text(*result.variant) : "";
  if (!result.log_tail.empty()) {
    text += "  the target's log ends:\n" + indented(result.log_tail, "    | ");
  }
  if (!result.transcript.files.empty()) {
    const std::size_t frame = first_frame(result);
    text += fmt::format("  packets  {}{}\n", (out / result.evidence / "wire.pcapng").string(),
                        frame == 0 ? "" : fmt::format(", frame {}", frame));
  }
  return printable(text + fmt::format("  repeat   {}\n", result.repeat));
}

std::string load_text(const LoadReport& load) {
  std::string text = fmt::format(
      "  {} routes converged in {:.2f} s: {:.0f} a second; the {} set the pace\n  latency",
      load.routes, load.seconds, static_cast<double>(load.routes) / load.seconds, load.pace);
  for (const char* name : {"p50", "p90", "p99", "max"}) {
    const auto found = load.latency_ms.find(name);
    text +=
        found == load.latency_ms.end() ? "" : fmt::format("  {} {:.1f} ms", name, found->second);
  }
  if (load.target_cpu_seconds && load.target_peak_mib) {
    text += fmt::format("\n  target   {:.2f} s of CPU, peak {:.0f} MiB", *load.target_cpu_seconds,
                        *load.target_peak_mib);
  }
  return text + fmt::format(
                    "\n  harness  {:.2f} s of CPU, peak {:.0f} MiB; {:.2f} s to prepare, {:.2f} s "
                    "to check\n",
                    load.harness_cpu_seconds, load.harness_peak_mib, load.preparing_seconds,
                    load.checking_seconds);
}

}  // namespace pathproof
