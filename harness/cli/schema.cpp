// `pathproof schema`
#include "harness/cli/commands.h"
#include "harness/scenario/language.h"

namespace pathproof {

int schema_command() {
  fmt::print("{}", scenario_xsd());
  return exit_passed;
}

}  // namespace pathproof
