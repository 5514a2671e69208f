// The two halves of reading a manifest. Both report errors and go on.
#pragma once

#include "harness/files/fields.h"
#include "harness/targets/manifest.h"

namespace pathproof {

// How the target is configured and started: its program, files, keys and commands.
void read_launch(const Element& target, Diagnostics& diagnostics, Manifest& manifest);

// What is said of it: features, verdicts, RTR, markers, settings and kept rules. This comes second,
// as what a target can drop depends on its templates.
void read_claims(const Fields& target, Manifest& manifest);

}  // namespace pathproof
