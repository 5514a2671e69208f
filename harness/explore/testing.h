// What the tests of this folder share.
#pragma once

#include "harness/history/testing.h"
#include "harness/scenario/catalogue.h"

namespace pathproof::explore::samples {

inline const Catalogue& shipped_catalogue() {
  static const Catalogue catalogue(fs::path(PATHPROOF_SOURCE) / "scenarios/requirements");
  return catalogue;
}

}  // namespace pathproof::explore::samples
