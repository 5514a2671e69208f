// `pathproof doctor`: tries each lab and target on this machine.

#include "harness/cli/commands.h"
#include "harness/cli/library.h"
#include "harness/cli/trial.h"
#include "harness/lab/network.h"
#include "harness/run/runner.h"

namespace pathproof {
namespace {

class Doctor {
 public:
  int examine() {
    bool healthy = say("loopback lab", try_out(find_target("builtin", {}), LabKind::loopback), "");
    const bool namespaces =
        say("namespaces", try_namespaces(),
            "allow unprivileged user namespaces (sysctl kernel.unprivileged_userns_clone=1, "
            "user.max_user_namespaces, or AppArmor's restriction), run as root, or give the "
            "container --privileged");
    const bool mininet =
        namespaces &&
        say("Mininet lab", try_out(find_target("builtin", {}), LabKind::mininet),
            "apt-get install mininet iproute2; set PATHPROOF_PYTHON if Mininet is not for " +
                mininet_python());
    healthy = healthy && mininet;
    say("Graphviz",
        find_program("dot") ? "" : "'dot' is not installed, so reports have no drawings",
        "apt-get install graphviz");

    for (const std::string& name : target_names(library_.installation.manifests())) {
      const Target target = find_target(name, library_.installation.manifests());
      if (!target.problem.empty() || (!mininet && !target.manifest.builtin())) {
        fmt::print("absent   {}: {}\n", name,
                   target.problem.empty() ? "it needs the Mininet lab" : target.problem);
      } else if (!target.manifest.builtin()) {
        healthy =
            say(name + " " + target.version, try_out(target, LabKind::mininet),
                fmt::format("'pathproof run aspa/leak --target {}' keeps its configuration and log",
                            name)) &&
            healthy;
      }
    }
    return healthy ? exit_passed : exit_failed;
  }

 private:
  static bool say(const std::string& what, const std::string& problem, const std::string& remedy) {
    if (problem.empty()) {
      fmt::print("ok       {}\n", what);
    } else {
      fmt::print("PROBLEM  {}: {}\n{}", what, problem,
                 remedy.empty() ? "" : "  to mend: " + remedy + "\n");
    }
    return problem.empty();
  }

  static std::string try_namespaces() {
    std::string problem = "interrupted";
    Pool pool(1);
    pool.submit(
        isolation_for(LabKind::mininet, {}), [] { return std::string(); },
        [&](const std::optional<std::string>&, const std::string& failure) { problem = failure; });
    pool.finish();
    return problem;
  }

  std::string try_out(const Target& target, LabKind lab) {
    const std::optional<Result> result = run_trial({.installation = library_.installation,
                                                    .catalogue = &library_.catalogue,
                                                    .target = target,
                                                    .lab = lab});
    if (!result || result->outcome == Outcome::pass) {
      return result ? "" : "interrupted";
    }
    const std::string cause =
        result->findings.empty() ? "a route did not pass" : result->findings[0].text;
    return std::string(trimmed(cause + "\n" + result->log_tail));
  }

  Library library_;
};

}  // namespace

int doctor_command() {
  return Doctor().examine();
}

}  // namespace pathproof
