#include "reports/causes.h"

#include <functional>

#include "harness/files/encoding.h"
#include "reports/result_text.h"

namespace pathproof {
namespace {

// One check or finding that went wrong.
struct Occurrence {
  std::size_t result = 0;
  std::size_t item = 0;  // The checks count first, then the findings.
  Outcome outcome = Outcome::fail;
  bool is_new = false;

  auto operator<=>(const Occurrence&) const = default;
};

struct Candidate {
  ReportedCause cause;
  std::set<Occurrence> occurrences;
};

// Whether the rule is broken only by checks that break the other too, or else only in scenarios
// that do, if both are of one section and level.
bool follows(const Candidate& rule, const Candidate& other) {
  if (rule.cause.rules.empty() || other.cause.rules.empty()) {
    return false;
  }
  if (rule.cause.kind != other.cause.kind || rule.cause.section() != other.cause.section()) {
    return std::ranges::includes(other.occurrences, rule.occurrences);
  }
  return std::ranges::all_of(rule.occurrences, [&](const Occurrence& each) {
    const auto found = other.occurrences.lower_bound({each.result});
    return found != other.occurrences.end() && found->result == each.result &&
           found->is_new == each.is_new;
  });
}

ReportedCause cause_of_rule(const Requirement& rule) {
  return {rule.level == Level::must ? CauseKind::must : CauseKind::should,
          rule.level_word(),
          {&rule},
          rule.summary};
}

ReportedCause cause_of_finding(const Finding& finding, const Result& result) {
  static const std::map<std::string, ReportedCause> by_kind{
      {"crash", {CauseKind::crash, "crash", {}, "the target ended"}},
      {"sanitizer", {CauseKind::crash, "memory", {}, "a sanitizer reported a fault"}},
      {"silence", {CauseKind::stall, "silence", {}, "the target did not answer in time"}},
      {"flood", {CauseKind::stall, "flood", {}, "the target did not come to rest"}},
      {"session", {CauseKind::session, "session", {}, "a session that should be up is down"}},
      {"manifest", {CauseKind::setup, "setup", {}, "the target differs from its description"}},
      {"harness", {CauseKind::setup, "error", {}, "the harness could not run a scenario"}}};

  const auto found = by_kind.find(finding.kind);
  ReportedCause cause = found != by_kind.end()
                            ? found->second
                            : ReportedCause{CauseKind::session, "other", {}, finding.kind};
  if (!result.started && finding.outcome == Outcome::fail) {
    cause = {CauseKind::stall, "start", {}, "the target never came up"};
  }
  cause.detail = finding.text.substr(0, finding.text.find('\n'));
  return cause;
}

// For a check that went wrong, and shows no rule broken.
ReportedCause cause_of_check(const CheckResult& check, const Result& result) {
  if (const auto& variant = result.variant; variant && !variant->cause.empty()) {
    return {CauseKind::variant, "variant", {}, "it fails with " + joined(variant->cause, " and ")};
  }
  constexpr std::size_t max_title = 160;
  const std::string rule = check.requirements.empty() ? "" : check.requirements[0];
  if (!check.on_target) {
    return {CauseKind::check, "check", {}, "a check on a simulated router did not hold"};
  }
  return {CauseKind::check,
          "check",
          {},
          rule.empty()
              ? "a check failed in: " +
                    abridged(result.title.empty() ? result.plain_id() : result.title, max_title)
              : fmt::format("a check of {} did not hold, but shows no rule broken", rule)};
}

class CauseFinder {
 public:
  CauseFinder(const Run& run, const Catalogue& catalogue) : run_(run), catalogue_(catalogue) {
    std::set<std::string> labels;
    for (const Result& result : run.results) {
      labels.insert(result.label());
    }
    for (std::size_t index = 0; index < run.results.size(); ++index) {
      const Result& result = run.results[index];
      const bool repeats_plain =
          result.variant && result.variant->fails_as_plain && labels.contains(result.plain_label());
      if (!repeats_plain) {
        take(index);
      }
    }
  }

  [[nodiscard]] std::vector<ReportedCause> causes() const {
    std::vector<ReportedCause> all;
    for (const Candidate& candidate : folded()) {
      all.push_back(summed_up(candidate));
    }
    std::ranges::stable_sort(all, {}, [](const ReportedCause& cause) {
      const Requirement* rule = cause.rules.empty() ? nullptr : cause.rules[0];
      return std::tuple(cause.outcome == Outcome::warning, cause.kind, cause.known,
                        rule == nullptr || !rule->headline, SIZE_MAX - cause.scenarios, rule);
    });
    return all;
  }

 private:
  void note(const ReportedCause& cause, Occurrence occurrence) {
    const std::string key = cause.rules.empty()
                                ? fmt::format("{}\n{}\n{}", cause.label, cause.text, cause.detail)
                                : cause.rules[0]->id;
    candidates_.try_emplace(key, Candidate{cause}).first->second.occurrences.insert(occurrence);
  }

  // As in the tally: a harness error blames nobody, and a rule that the template keeps is not the
  // target's.
  [[nodiscard]] bool blames(const Requirement* rule, const Result& result) const {
    return rule != nullptr && rule->counts() && result.outcome != Outcome::error &&
           !run_.kept_by_template.contains(rule->id);
  }

  void take(std::size_t index) {
    const Result& result = run_.results[index];
    std::size_t item = 0;
    const auto next = [&](const auto& each) {
      return Occurrence{index, item++, each.outcome,
                        each.outcome != Outcome::warning && each.known.empty()};
    };

    Outcome explained = Outcome::pass;  // The worst that has a cause.
    std::vector<std::pair<const CheckResult*, Occurrence>> unexplained;
    for (const CheckResult& check : result.checks) {
      const Occurrence occurrence = next(check);
      if (!went_wrong(check.outcome)) {
        continue;
      }
      std::vector<const Requirement*> rules = rules_shown(check, catalogue_);
      std::erase_if(rules, [&](const Requirement* rule) { return !blames(rule, result); });
      for (const Requirement* rule : rules) {
        note(cause_of_rule(*rule), occurrence);
        explained = std::max(explained, check.outcome);
      }
      if (rules.empty()) {
        unexplained.emplace_back(&check, occurrence);
      }
    }

    for (const Finding& finding : result.findings) {
      const Occurrence occurrence = next(finding);
      if (went_wrong(finding.outcome) || finding.outcome == Outcome::error) {
        const Requirement* rule = catalogue_.find(finding.kind);
        note(blames(rule, result) ? cause_of_rule(*rule) : cause_of_finding(finding, result),
             occurrence);
        explained = std::max(explained, finding.outcome);
      }
    }

    // Beside a failure that has a cause, such checks are most likely its effects. One that is new
    // still needs a line if the baseline lists all the rest.
    bool told_as_new = has_new_cause(index);
    for (const auto& [check, occurrence] : unexplained) {
      const bool is_news = occurrence.is_new && !check->cut_off && !told_as_new;
      if (check->outcome > explained || is_news) {
        note(cause_of_check(*check, result), occurrence);
        explained = std::max(explained, check->outcome);
        told_as_new = told_as_new || occurrence.is_new;
      }
    }
  }

  [[nodiscard]] bool has_new_cause(std::size_t index) const {
    return std::ranges::any_of(candidates_, [&](const auto& each) {
      const std::set<Occurrence>& all = each.second.occurrences;
      return std::any_of(all.lower_bound({index}), all.end(), std::mem_fn(&Occurrence::is_new));
    });
  }

  // A rule that follows another, which is no weaker, goes on its line.
  [[nodiscard]] std::vector<Candidate> folded() const {
    std::vector<Candidate> all;
    all.reserve(candidates_.size());
    for (const auto& [key, candidate] : candidates_) {
      all.push_back(candidate);
    }
    std::ranges::stable_sort(all, {}, [](const Candidate& each) {
      return std::tuple(each.cause.kind, SIZE_MAX - each.occurrences.size(), each.cause.rules);
    });

    std::vector<Candidate> kept;
    for (const Candidate& each : all) {
      const auto wider =
          std::ranges::find_if(kept, [&](const Candidate& other) { return follows(each, other); });
      if (wider != kept.end()) {
        wider->cause.rules.push_back(each.cause.rules[0]);
      } else {
        kept.push_back(each);
      }
    }
    return kept;
  }

  [[nodiscard]] ReportedCause summed_up(const Candidate& candidate) const {
    ReportedCause cause = candidate.cause;
    std::set<std::string> ids;
    for (const Occurrence& each : candidate.occurrences) {
      ids.insert(run_.results[each.result].plain_id());
      cause.outcome = std::max(cause.outcome, each.outcome);
      cause.known = cause.known && !each.is_new;
    }
    cause.known = cause.known && cause.outcome == Outcome::fail;
    cause.scenarios = ids.size();

    const auto effort_to_read = [&](const Occurrence& each) {
      const Result& result = run_.results[each.result];
      return std::tuple(!each.is_new, result.variant.has_value(),
                        result.checks.size() + result.transcript.actions.size(),
                        result.transcript.routers.size());
    };
    cause.shortest = std::ranges::min(candidate.occurrences, {}, effort_to_read).result;
    return cause;
  }

  const Run& run_;
  const Catalogue& catalogue_;
  std::map<std::string, Candidate> candidates_;
};

}  // namespace

std::string ReportedCause::section() const {
  return rules.empty() ? "" : fmt::format("{} §{}", rules[0]->specification, rules[0]->section);
}

std::string ReportedCause::line() const {
  const std::string others = rules.size() > 1 ? "; " + other_rules() : "";
  return rules.empty() ? text : fmt::format("{}: {}{}", section(), text, others);
}

std::string ReportedCause::other_rules() const {
  constexpr std::size_t max_named = 2;
  std::vector<std::string> ids;
  for (std::size_t i = 1; i < rules.size() && ids.size() < max_named; ++i) {
    ids.push_back(rules[i]->id);
  }
  const std::size_t rest = ids.empty() ? 0 : rules.size() - 1 - ids.size();
  return ids.empty() ? ""
                     : fmt::format("also {}{}", joined(ids, ", "),
                                   rest == 0 ? "" : fmt::format(" and {} more", rest));
}

std::string ReportedCause::extent() const {
  return counted(scenarios, "scenario") + (known ? ", known" : "");
}

std::vector<ReportedCause> causes_in(const Run& run, const Catalogue& catalogue) {
  return CauseFinder(run, catalogue).causes();
}

}  // namespace pathproof
