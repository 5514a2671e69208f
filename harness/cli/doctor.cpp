// `pathproof doctor`: tries each lab and target on this machine.

#include "harness/cli/commands.h"
#include "harness/cli/lab_choice.h"
#include "harness/cli/library.h"
#include "harness/cli/smoke_run.h"
#include "harness/lab/isolation.h"
#include "harness/lab/network.h"

namespace pathproof {
namespace {

class Doctor {
 public:
  int examine() {
    const Target builtin = find_target("builtin", {});
    const bool loopback = say("loopback lab", try_out(builtin, LabKind::loopback), "");
    const bool mininet = examine_mininet(builtin);
    say("Graphviz",
        find_program("dot") ? "" : "'dot' is not installed, so reports have no drawings",
        "apt-get install graphviz");

    bool healthy = loopback && mininet;
    for (const std::string& name : target_names(library_.installation.manifests())) {
      const Target target = find_target(name, library_.installation.manifests());
      healthy = (target.manifest.builtin() || examine(target, mininet)) && healthy;
    }
    return healthy ? exit_passed : exit_failed;
  }

 private:
  bool examine_mininet(const Target& builtin) {
    bool works =
        say("namespaces", namespaces_problem(),
            apparmor_restricts_namespaces()
                ? "run as root, or 'sysctl kernel.apparmor_restrict_unprivileged_userns=0'"
                : "allow unprivileged user namespaces (sysctl kernel.unprivileged_userns_clone=1, "
                  "or user.max_user_namespaces), run as root, or give the container --privileged");
    if (works) {
      const std::string lack = mininet_problem();
      works = say("Mininet lab", lack.empty() ? try_out(builtin, LabKind::mininet) : lack,
                  "apt-get install mininet iproute2; set PATHPROOF_PYTHON if Mininet is not for " +
                      mininet_python());
    }
    if (!works) {
      fmt::print("  until then: each target that has the loopback lab runs there\n");
    }
    return works;
  }

  // Tries it in each of its labs that this machine has. False if it fails in one.
  bool examine(const Target& target, bool mininet) {
    const Manifest& manifest = target.manifest;
    std::vector<LabKind> labs = manifest.labs;
    if (!mininet) {
      std::erase(labs, LabKind::mininet);
    }
    if (!target.problem.empty() || labs.empty()) {
      fmt::print("absent   {}: {}\n", manifest.name,
                 target.problem.empty() ? "it needs the Mininet lab" : target.problem);
      return true;
    }

    bool healthy = true;
    for (const LabKind lab : labs) {
      healthy &=
          say(fmt::format("{} {} in the {} lab", manifest.name, target.version, lab),
              try_out(target, lab),
              fmt::format(
                  "'pathproof run aspa/leak --target {} --lab {}' keeps its configuration and log",
                  manifest.name, lab));
    }
    return healthy;
  }

  static bool say(const std::string& what, const std::string& problem, const std::string& remedy) {
    if (problem.empty()) {
      fmt::print("ok       {}\n", what);
    } else {
      fmt::print("PROBLEM  {}: {}\n{}", what, problem,
                 remedy.empty() ? "" : "  to mend: " + remedy + "\n");
    }
    return problem.empty();
  }

  std::string try_out(const Target& target, LabKind lab) {
    const std::optional<Result> result = smoke_run({.installation = library_.installation,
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
