// Includes, variables and tables: from the file as written to plain scenarios.
#pragma once

#include "harness/files/xml.h"

namespace pathproof {

constexpr std::size_t max_include_depth = 8;
constexpr std::size_t max_includes = 1000;
constexpr std::size_t max_value_size = mebibyte;
constexpr std::size_t max_expanded_text = 64 * mebibyte;

// One <scenario> for each row of <cases>, with the row's name added to its id; else just one.
// No <include>, <let>, <for-each>, `if`, `unless` or ${variable} is left in them.
std::vector<Element> expand(Element scenario, Diagnostics& diagnostics);

}  // namespace pathproof
