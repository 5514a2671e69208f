// Deliberate defects for the built-in speaker, of the kinds that real implementations have had or
// could have. `pathproof selftest` shows that the suite catches each.
#pragma once

#include "speakers/router/conduct.h"

namespace pathproof {

using Inflict = std::function<void(Conduct&)>;

struct Defect {
  std::string_view name;
  std::string_view summary;
  Inflict inflict;
};

const std::vector<Defect>& all_defects();

// A correct Conduct if the name is empty. Throws std::invalid_argument for an unknown name.
Conduct conduct_with(std::string_view defect);

}  // namespace pathproof
