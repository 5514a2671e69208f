#include "harness/run/watch_list.h"

namespace pathproof {
namespace {

// A router may answer such an UPDATE by ending the session, which takes the other routes along.
bool is_irregular(const Step& step) {
  const auto* announce = std::get_if<Announce>(&step);
  return announce != nullptr && announce->forgery &&
         !(announce->forgery->faults.empty() && announce->forgery->edits.empty());
}

}  // namespace

bool WatchList::must_wait_before(const Step& action) const {
  const std::optional<Prefix> prefix = prefix_of(action);
  if (everything_ || !prefix) {
    return !empty();
  }
  return prefixes_.contains(*prefix) || (any_check_ && is_irregular(action));
}

void WatchList::add(const Step& step) {
  const auto note = [this](const std::optional<Prefix>& prefix) {
    if (prefix) {
      prefixes_.insert(*prefix);
    } else {
      everything_ = true;
    }
  };

  const auto* check = std::get_if<Check>(&step);
  if (check == nullptr) {
    note(prefix_of(step));
    const auto* announce = std::get_if<Announce>(&step);
    for (const Fault& fault :
         is_irregular(step) ? announce->forgery->faults : std::vector<Fault>()) {
      if (fault.kind == FaultKind::second_prefix) {
        note(fault.prefix);
      }
    }
    return;
  }

  any_check_ = true;
  for (const Condition& condition : check->alternatives) {
    note(prefix_of(condition));
  }
}

}  // namespace pathproof
