// The model's view of the routes that a router has received. Private to this folder.
#pragma once

#include "harness/history/model.h"

namespace pathproof::explore {

// Owns nothing of the setup or the offer.
struct Received {
  std::size_t from = 0;
  const Neighbour* neighbour = nullptr;
  const Offer* offer = nullptr;
  SecurePath segments;
  AsPath path;
  std::map<VerdictKind, Grade> grades;
  bool stale = false;  // Retained through its neighbour's restart.

  std::string_view unusable_by;       // The rule that forbids its use, if one does.
  std::set<VerdictKind> dropped_for;  // The verdicts for which it may or must be dropped.
  bool dropped_otherwise = false;     // Likewise for any other reason.

  [[nodiscard]] bool surely_usable() const { return dropped_for.empty() && !dropped_otherwise; }
};

std::vector<Received> routes_for(const Prefix& prefix, const Setup& setup, const Inputs& inputs);

std::vector<Verdict> verdicts_on(const Received& route);

// Whether any usual policy prefers the first. A router may go by the relation and by the verdicts
// before it looks at the length, may put a stale route last, and may break a tie as it likes (RFC
// 4271 §9.1.1).
bool beats(const Received& one, const Received& other);
bool may_tie(const Received& one, const Received& other);

}  // namespace pathproof::explore
