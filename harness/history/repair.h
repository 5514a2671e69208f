// Makes a history one that can be played, after it was drawn or cut about.
#pragma once

#include "harness/history/inputs.h"

namespace pathproof::explore {

// Each takes out what its surroundings do not allow, such as a signature on a plain session.
void repair(Setup& setup);
void repair(Capabilities& capabilities, const Setup& setup, std::size_t neighbour);
// False if nothing of the event is left.
bool repair(Event& event, const Setup& setup, const Inputs& inputs);

// Also drops the events that change nothing, and numbers the rounds without gaps.
History repaired(History history);

}  // namespace pathproof::explore
