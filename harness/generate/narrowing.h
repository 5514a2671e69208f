// Finds which of a variant's changes make it fail, by running it with fewer of them.
#pragma once

#include <functional>
#include <map>

#include "harness/scenario/variation.h"

namespace pathproof {

class Narrowing {
 public:
  // The scenario is known to hold with no change. `suspects` mattered elsewhere, and are tried
  // first.
  Narrowing(const Changes& changes, const std::vector<Changes>& suspects);

  // The changes to run it with next; nothing once the search is over.
  [[nodiscard]] std::optional<Changes> next() const;
  void learn(const Changes& tried, bool fails) { known_[tried] = fails; }

  // At the end: changes that fail together, and of which none can be left out. Empty if the failure
  // did not come again.
  [[nodiscard]] Changes cause() const;

 private:
  // Runs the search on what is known. `unknown` is the first run that it lacks.
  Changes search(std::optional<Changes>& unknown) const;

  std::vector<Change> changes_;
  std::vector<Changes> suspects_;
  std::map<Changes, bool> known_{{{}, false}};
};

}  // namespace pathproof
