// `pathproof list`
#include "harness/cli/commands.h"
#include "harness/cli/library.h"

namespace pathproof {

int list_command(const Selection& selection) {
  for (const Scenario& scenario : Library(selection.catalogues).select(selection.scenarios)) {
    fmt::print("{:52}  {}\n", scenario.id, scenario.title);
  }
  return exit_passed;
}

}  // namespace pathproof
