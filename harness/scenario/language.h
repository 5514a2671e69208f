#pragma once

#include "harness/files/grammar.h"

namespace pathproof {

const Grammar& scenario_grammar();

}  // namespace pathproof
