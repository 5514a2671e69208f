// `pathproof schema`
#include "harness/cli/commands.h"
#include "harness/language/grammar.h"

namespace pathproof {

int schema_command() {
  fmt::print("{}", scenario_xsd());
  return exit_passed;
}

}  // namespace pathproof
