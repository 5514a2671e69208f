// Results as plain text, in the one form that every report uses.
#pragma once

#include "harness/result/result.h"
#include "harness/scenario/catalogue.h"

namespace pathproof {

// What went wrong. Empty if nothing did.
std::string failure_text(const Result& result, const Catalogue& catalogue, const fs::path& out);

// The rules that a check shows broken, strictest first; if it passed, those that it shows kept.
std::vector<const Requirement*> rules_shown(const CheckResult& check, const Catalogue& catalogue);
// For a failed check that shows none: why it blames no rule. Otherwise empty.
std::string why_no_rule(const CheckResult& check);

// For a run in which the target started in no scenario: how it failed, and the end of its log.
std::string start_failure_text(const Run& run, const fs::path& out);

std::string load_text(const LoadReport& load);

// With `indent` before each line, and a line end after the last.
std::string indented(std::string_view text, std::string_view indent);

}  // namespace pathproof
