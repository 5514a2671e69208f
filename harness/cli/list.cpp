// `pathproof list`
#include "harness/cli/commands.h"
#include "harness/cli/library.h"

namespace pathproof {

int list_command(const std::vector<std::string>& scenarios) {
  for (const Scenario& scenario : Library().select(scenarios)) {
    fmt::print("{:52}  {}\n", scenario.id, scenario.title);
  }
  return exit_passed;
}

}  // namespace pathproof
