// Whether a router acts as though one event of its history had never happened.
#pragma once

#include "harness/explore/history_lab.h"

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

// The title says what a correct router does, as the titles of the suite do.
struct Blame {
  std::string_view rule;
  std::string_view title;
  bool certain = false;   // No missed event could be behind it.
  std::string_view also;  // A second rule.
};

Outlook outlook_after(const History& history, const Prefix& prefix);
// The checks that would stand in the failing one's place after another history.
std::vector<ModelCheck> checks_like(const Failure& failure, const History& other);

// For the latest event without which the target would be right, if there is one.
std::optional<Blame> missed_event(const Failure& failure);

// Whether the router is known to miss a change of the RPKI that has a part in the present verdicts.
// What comes of that may look like any fault, and may show only many events later.
bool follows_from_known_miss(const History& narrowed, const Prefix& prefix,
                             const std::vector<Cause>& known);

}  // namespace pathproof::explore
