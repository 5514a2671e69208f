// The elements and attributes of a scenario. docs/language.md says what they mean.
#pragma once

#include "harness/files/grammar.h"

namespace pathproof {

const Grammar& scenario_grammar();
std::string scenario_xsd();

}  // namespace pathproof
