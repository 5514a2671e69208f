// The edits that give a history the numbers a person would choose. Private to this folder.
#pragma once

#include "harness/history/simplify.h"

namespace pathproof::explore {

// From the best to the least good; made together, the best has the last word.
std::vector<Edit> plainer_ases(const History& history);
std::vector<Edit> plainer_prefixes(const History& history);

}  // namespace pathproof::explore
