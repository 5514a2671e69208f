// From a check that fails to the rule that was broken.
#pragma once

#include "harness/explore/history_lab.h"
#include "harness/history/model_checks.h"

namespace pathproof::explore {

// A failing check, in the lab where it fails. Owns nothing.
struct Failure {
  const History& history;  // Narrowed to the prefix, and up to this round.
  std::uint32_t round = 0;
  const Prefix& prefix;
  const ModelCheck& check;
  const HistoryLab& lab;
  const std::set<VerdictKind>& shown;
};

// Where the target shows what it should if one event had never happened, it has missed that event,
// and the rule is the one on such events. Otherwise it is the rule that forbids what it shows.
Symptom diagnose(const Failure& failure);

// Whether the router is known to miss a change of the RPKI that has a part in the present verdicts.
// What comes of that may look like any fault, and may show only many events later.
bool follows_from_known_miss(const History& narrowed, const Prefix& prefix,
                             const std::vector<Cause>& known);

// For a crash, a hang, a lost session or a breach of the sender's rules.
Symptom symptom_of(const Finding& finding, const History& history);

}  // namespace pathproof::explore
