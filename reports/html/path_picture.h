// A path as a row of boxes, with the origin on the right, as paths are written. Private to this
// folder. Each picture is empty if the check has nothing of its kind.
#pragma once

#include "reports/html/drawing.h"

namespace pathproof {

// The Secure_Path: expected above observed, with an arrow for each signature. With `briefly`, a
// check that held gets only what was observed.
Markup chain_picture(const CheckResult& check, const AsTints& tints, bool briefly = false);

// The AS_PATH as ASPA verification sees it: an up-ramp, a down-ramp, and what lies between.
Markup ramp_picture(const CheckResult& check);

}  // namespace pathproof
