// Deliberate defects for the built-in speaker, of the kinds that real implementations have had or
// could have; and quirks, which are legal ways of real routers. `pathproof selftest` shows that the
// suite catches each defect, and blames no quirk.
#pragma once

#include "speakers/router/behaviour.h"

namespace pathproof {

using Inflict = std::function<void(Behaviour&)>;

struct Defect {
  std::string_view name;
  std::string_view summary;
  Inflict inflict;
};

struct Quirk {
  std::string_view name;
  std::string_view summary;
  std::string_view basis;  // The section that allows it.
  Inflict inflict;
};

const std::vector<Defect>& all_defects();
const std::vector<Quirk>& all_quirks();

// With the defect or quirk of that name, or with none if it is empty. Throws std::invalid_argument
// for an unknown name.
Behaviour behaviour_with(std::string_view name);

}  // namespace pathproof
