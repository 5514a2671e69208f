// What is wrong with a target, with each cause told once however many scenarios show it.
#pragma once

#include "harness/result/result.h"
#include "harness/scenario/catalogue.h"

namespace pathproof {

// The worst comes first.
enum class CauseKind : std::uint8_t { crash, stall, must, session, variant, check, setup, should };

struct ReportedCause {
  CauseKind kind = CauseKind::must;
  std::string label;  // A word such as "MUST" or "crash".
  // The first is the rule that is broken. The others are broken only along with it.
  std::vector<const Requirement*> rules;
  std::string text;    // The first rule's summary, or what happened.
  std::string detail;  // The first line of a finding.
  Outcome outcome = Outcome::warning;
  bool known = true;          // Wherever it fails a scenario, the baseline lists it.
  std::size_t scenarios = 0;  // Variants count with their scenario.
  std::size_t shortest = 0;   // An index into the run's results.

  // "RFC 8206 §5.1", or empty if it breaks no rule.
  [[nodiscard]] std::string section() const;
  // The section, the text and the other rules.
  [[nodiscard]] std::string line() const;
  // "also ID, ID and 2 more", or empty.
  [[nodiscard]] std::string other_rules() const;
  // "3 scenarios, known"
  [[nodiscard]] std::string extent() const;
};

// By kind. Within a kind, what is new comes first, then the headline specifications.
std::vector<ReportedCause> causes_in(const Run& run, const Catalogue& catalogue);

}  // namespace pathproof
