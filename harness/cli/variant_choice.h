// Which scenarios a run has as they are written, and which variants.
#pragma once

#include "harness/cli/commands.h"
#include "harness/cli/library.h"

namespace pathproof {

// By what follows the "+" of their argument: nothing, a variant's number, or the names of changes.
using NamedScenarios = std::map<std::string, std::vector<Scenario>>;

// These throw InputError.
NamedScenarios named_by(const std::vector<std::string>& arguments, const Library& library);
// In the order of their ids. A drawn variant has no change that the target lacks a feature for.
std::vector<Scenario> with_variants(NamedScenarios named, const RunOptions& options,
                                    const RunSettings& settings);

}  // namespace pathproof
