// Deliberate defects for the built-in speaker, of the kinds that real implementations have had or
// could have. `pathproof selftest` shows that the suite catches each.
#pragma once

#include "speakers/router/behaviour.h"

namespace pathproof {

using Inflict = std::function<void(Behaviour&)>;

struct Defect {
  std::string_view name;
  std::string_view summary;
  Inflict inflict;
};

const std::vector<Defect>& all_defects();

// A correct Behaviour if the name is empty. Throws std::invalid_argument for an unknown name.
Behaviour behaviour_with(std::string_view defect);

}  // namespace pathproof
