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

// The quirks of a team undo none of one another, so one router can have them all. Gives the name
// of the team's first.
std::string_view team_of(std::string_view quirk);

// With the defects and quirks in this list, which may be empty. Throws std::invalid_argument for an
// unknown name.
Behaviour behaviour_with(std::string_view names);

}  // namespace pathproof
