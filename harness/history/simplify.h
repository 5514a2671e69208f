// The ways to make a history simpler, for shrinking to try.
#pragma once

#include <functional>

#include "harness/history/history.h"

namespace pathproof::explore {

// Its result must be `repaired`.
using Edit = std::function<void(History&)>;

struct Simplification {
  // Any of the edits can be made together, the later ones first.
  std::function<std::vector<Edit>(const History&)> edits;
  // It takes something away. Otherwise it only brings the history into its usual form.
  bool reduces = true;
  // It changes only numbers, so what was tried before it need not be tried again.
  bool renumbers = false;
};

// Those that gain the most come first.
const std::vector<Simplification>& simplifications();

}  // namespace pathproof::explore
