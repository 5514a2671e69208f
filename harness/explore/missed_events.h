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

// The rules on those changes of the RPKI without which the prefix would stand otherwise.
std::set<std::string> rpki_rules_behind(const History& narrowed, const Prefix& prefix);

}  // namespace pathproof::explore
