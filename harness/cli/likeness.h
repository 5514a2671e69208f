// Finding the scenarios that are likely to be about the same thing as a piece of text.
#pragma once

#include "harness/scenario/scenario.h"

namespace pathproof {

// All of them. Those whose id and title share the rarest words with `text` come first.
std::vector<const Scenario*> by_likeness(const std::string& text,
                                         const std::vector<Scenario>& suite);

}  // namespace pathproof
