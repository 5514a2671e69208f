// From what a check observed to what that says of each rule that it names, and so to its outcome.
// Private to this folder.
#pragma once

#include "harness/judge/conditions.h"
#include "harness/scenario/catalogue.h"

namespace pathproof {

// With `strict`, a broken SHOULD fails. A MAY that is not taken up is merely unsupported.
Outcome outcome_of_breach(Level level, bool strict);

// Fills in the result's rules, and lowers a failure to the level of its strictest rule. `client` is
// the checked router as the cache has seen it.
void attribute_to_rules(const Check& check, const Catalogue& catalogue, const RtrState& client,
                        bool strict, Observation& observation);

}  // namespace pathproof
