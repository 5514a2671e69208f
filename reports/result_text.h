// Results as plain text, in the one form that every report uses.
#pragma once

#include "harness/result/result.h"
#include "harness/scenario/catalogue.h"

namespace pathproof {

// What went wrong. Empty if nothing did.
std::string failure_text(const Result& result, const Catalogue& catalogue, const fs::path& out);

std::string load_text(const LoadReport& load);

// With `indent` before each line, and a line end after the last.
std::string indented(std::string_view text, std::string_view indent);

}  // namespace pathproof
