// From a check that fails to the rule that was broken.
#pragma once

#include "harness/explore/missed_events.h"

namespace pathproof::explore {

// Where the target shows what it should if one event had never happened, it has missed that event,
// and the rule is the one on such events. Otherwise it is the rule that forbids what it shows.
Symptom diagnose(const Failure& failure);

// For a crash, a hang, a lost session or a breach of the sender's rules.
Symptom symptom_of(const Finding& finding, const History& history);

}  // namespace pathproof::explore
