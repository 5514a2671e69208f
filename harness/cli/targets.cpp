// `pathproof targets`
#include "harness/cli/commands.h"
#include "harness/cli/lab_choice.h"
#include "harness/lab/installation.h"
#include "harness/targets/target.h"

namespace pathproof {

int targets_command() {
  const fs::path manifests = Installation::of_this_program().manifests();
  const std::string for_all = mininet_problem();
  for (const std::string& name : target_names(manifests)) {
    const Target target = find_target(name, manifests);
    const Manifest& manifest = target.manifest;
    const std::string no_mininet =
        for_all.empty() && manifest.user ? namespaces_problem(manifest.user) : for_all;
    std::vector<LabKind> labs = manifest.labs;
    if (!no_mininet.empty()) {
      std::erase(labs, LabKind::mininet);
    }

    if (!target.problem.empty() || labs.empty()) {
      fmt::print("{:15} {:9} {}\n", name, "unusable",
                 target.problem.empty() ? "it runs in the Mininet lab only, and " + no_mininet
                                        : target.problem);
    } else {
      fmt::print("{:15} {:9} {:17} {}\n", name, target.version, joined(labs, ","),
                 manifest.builtin() ? "every feature" : joined(manifest.features));
    }
  }
  return exit_passed;
}

}  // namespace pathproof
