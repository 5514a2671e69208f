#include "harness/generate/narrowing.h"

namespace pathproof {

Narrowing::Narrowing(const Changes& changes, const std::vector<Changes>& suspects)
    : changes_(changes.begin(), changes.end()) {
  std::ranges::copy_if(suspects, std::back_inserter(suspects_), [&](const Changes& suspect) {
    return suspect.size() == 1 && std::ranges::includes(changes, suspect);
  });
}

std::optional<Changes> Narrowing::next() const {
  std::optional<Changes> unknown;
  search(unknown);
  return unknown;
}

Changes Narrowing::cause() const {
  std::optional<Changes> unknown;
  return search(unknown);
}

// The last of the shortest run of changes that fails is needed. The search then goes on among those
// before it, until the needed ones fail by themselves.
Changes Narrowing::search(std::optional<Changes>& unknown) const {
  const auto fails = [&](Changes tried, std::size_t and_first) {
    tried.insert(changes_.begin(), changes_.begin() + static_cast<std::ptrdiff_t>(and_first));
    const auto found = known_.find(tried);
    if (found == known_.end() && !unknown) {
      unknown = tried;
    }
    return found == known_.end() || found->second;
  };

  for (const Changes& suspect : suspects_) {
    if (fails(suspect, 0)) {
      return suspect;
    }
  }

  Changes needed;
  std::size_t failing = changes_.size();
  if (!fails(needed, failing)) {
    return needed;
  }
  while (failing > 0 && !fails(needed, 0)) {
    for (std::size_t holding = 0; failing - holding > 1;) {
      const std::size_t middle = (holding + failing) / 2;
      (fails(needed, middle) ? failing : holding) = middle;
    }
    needed.insert(changes_[--failing]);
  }
  return needed;
}

}  // namespace pathproof
