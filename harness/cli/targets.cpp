// `pathproof targets`
#include "harness/cli/commands.h"
#include "harness/lab/installation.h"
#include "harness/targets/target.h"

namespace pathproof {

int targets_command() {
  const fs::path manifests = Installation::of_this_program().manifests();
  for (const std::string& name : target_names(manifests)) {
    const Target target = find_target(name, manifests);
    if (target.problem.empty()) {
      fmt::print("{:11} {:9} {}\n", name, target.version,
                 target.manifest.builtin() ? "every feature" : joined(target.manifest.features));
    } else {
      fmt::print("{:11} {:9} {}\n", name, "unusable", target.problem);
    }
  }
  return exit_passed;
}

}  // namespace pathproof
