// For unit tests: results made by hand.
#pragma once

#include "harness/judge/testing.h"

namespace pathproof {

inline CheckResult check_showing(const std::string& rule, RuleEvidence evidence) {
  CheckResult check{.requirements = {rule}, .on_target = true, .rules = {{rule, evidence}}};
  check.cut_off = evidence == RuleEvidence::not_observed;
  check.observed = check.cut_off ? "not observed: it crashed" : "something";
  if (evidence == RuleEvidence::broken) {
    check.mismatches = {{"route", "none", "present"}};
  } else if (!check.cut_off) {
    check.outcome = evidence == RuleEvidence::kept ? Outcome::pass : Outcome::unsupported;
  }
  return check;
}

inline Result result_with(std::vector<CheckResult> checks, std::vector<Finding> findings = {},
                          std::vector<std::string> missing = {}) {
  Result result{.id = "s",
                .under_test = "t",
                .missing = std::move(missing),
                .checks = std::move(checks),
                .findings = std::move(findings)};
  result.conclude();
  return result;
}

inline Result crashed_in(const std::string& rule) {
  return result_with({check_showing(rule, RuleEvidence::not_observed)},
                     {{.kind = "crash", .subject = "t", .text = "it crashed"}});
}

}  // namespace pathproof
