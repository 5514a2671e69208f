// What has been done and checked since the network was last quiet, and so which steps can follow
// without waiting for it to be quiet again.
#pragma once

#include "harness/scenario/scenario.h"

namespace pathproof {

// Steps on different prefixes cannot hide or overtake one another, so they share one wait. Any
// other step waits its turn.
class WatchList {
 public:
  // Whether this step could overtake an action on the list, or hide what a check on it looks for.
  [[nodiscard]] bool must_wait_before(const Step& action) const;

  void add(const Step& step);
  // For what happens outside any step and may touch every route, such as loading the RPKI data.
  void add_everything() { everything_ = true; }
  void clear() { *this = {}; }

  [[nodiscard]] bool empty() const { return !everything_ && prefixes_.empty(); }

 private:
  std::set<Prefix> prefixes_;
  bool everything_ = false;
  bool any_check_ = false;
};

}  // namespace pathproof
