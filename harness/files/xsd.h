// A grammar as an XML Schema, for editors.
#pragma once

#include "harness/files/grammar.h"

namespace pathproof {

std::string to_xsd(const Grammar& grammar, const std::vector<std::string>& roots);

}  // namespace pathproof
