// One run against another.
#pragma once

#include "harness/result/result.h"

namespace pathproof {

struct ChangedResult {
  std::string label;
  const Result* before = nullptr;  // Null if the run does not have it.
  const Result* after = nullptr;
  std::string what;
};

// The results whose outcome differs, or that fail in another way.
std::vector<ChangedResult> changes_between(const Run& before, const Run& after);

}  // namespace pathproof
