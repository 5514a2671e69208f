// Other numbers for a scenario's ASes.
#pragma once

#include <map>

#include "harness/generate/draws.h"
#include "harness/generate/survey.h"

namespace pathproof {

// Whether the change, of the group `numbers`, keeps what the scenario means and changes something.
bool can_renumber(const Survey& survey, Change change);

// No two ASes get one number, and only a private AS gets a private one (RFC 6996).
std::map<Asn, Asn> new_numbers(const Survey& survey, const Changes& changes, Draws draws);

}  // namespace pathproof
