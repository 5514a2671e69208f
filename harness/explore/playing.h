// One history to play in a lab, and what came of it.
#pragma once

#include "harness/explore/coverage.h"
#include "harness/history/cause.h"
#include "harness/run/job.h"

namespace pathproof::explore {

// After each round the model's checks are made as soon as a marker has passed. Only one that fails
// then waits for the target's lag. A fault that comes late needs that wait though all is well.
struct Pace {
  std::uint32_t every = 0;  // Each round with a multiple of this gets it; with 0, none does.
  std::uint32_t last = 0;   // So do this many at the end.

  [[nodiscard]] bool waits_after(std::uint32_t round, const History& history) const;
};

struct Playing {
  History history;
  Pace pace;
  bool with_fresh_copy = false;
  std::vector<Cause> known;  // What these explain is only counted.
  std::optional<Clock::time_point> deadline;
};

// A sign of a fault, not yet confirmed.
struct Symptom {
  Cause cause;
  std::uint32_t round = 0;
  std::optional<Prefix> prefix;  // Nothing for a crash, a lost session or a malformed message.
  bool by_fresh_copy = false;
  std::uint32_t size = 0;  // How many events bear on it.

  std::string title;
  std::string detail;        // In a sentence: what was expected, and what was seen.
  std::string check;         // The lines of the check that fails.
  std::string check_before;  // Those of its like, which held before the round.

  // The rules on the changes of the RPKI that its prefix depends on. If a router misses such a
  // change, what comes of it may look like any fault, and may show only many events later.
  std::set<std::string> rpki_rules;

  // Whether one of these faults could be all that is behind it.
  [[nodiscard]] bool may_be_one_of(const std::vector<Cause>& known) const;
};

// The history as far as the symptom. A crash or a hang may come of the markers, which are sent in
// each family that has a route at any time. So for those, a later family's first route stays too.
History leading_to(const Symptom& symptom, const History& history);

struct Played {
  std::uint32_t events = 0;
  std::vector<Symptom> symptoms;              // Only the shortest few of each rule.
  std::map<std::string, std::uint32_t> seen;  // How many there were of each rule.
  std::uint32_t explained = 0;                // Symptoms of known faults.
  Coverage coverage;
  std::string error;  // Why the harness could not play it, or the target cannot.
};

// For passing between processes.
std::string packed(const Played& played);
Played unpacked(std::string_view text);

}  // namespace pathproof::explore
