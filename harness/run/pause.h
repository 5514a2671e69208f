// `run --pause`: holds a lab as it is, with its sessions and its cache alive, for a person to work
// in.
#pragma once

#include "harness/lab/lab.h"
#include "harness/result/result.h"

namespace pathproof {

// Prints why, and where everything is. Then it opens a shell beside the target, or else the prompt
// of the debugger that has the terminal, and returns when the user is done. With no terminal it
// returns at once.
void pause_lab(Lab& lab, const Result& result, const std::vector<Finding>& findings);

// For a target that waits for a debugger: says how to reach its ports from outside the lab.
void print_wait_for_debugger(const Lab& lab, const Result& result);

}  // namespace pathproof
