#include "harness/cli/lab_choice.h"

#include "harness/files/fields.h"
#include "harness/lab/network.h"
#include "harness/run/pool.h"

namespace pathproof {
namespace {

// `look` runs in the namespaces of a Mininet lab, and returns the problem that it finds.
std::string problem_inside(const std::optional<SystemUser>& user, const Pool::Work& look) {
  std::string problem;
  Pool pool(1);
  pool.submit(isolation_for(LabKind::mininet, user), look,
              [&](const std::optional<std::string>& found, const std::string& failure) {
                problem = found.value_or(failure);
              });
  pool.finish();
  if (pool.interrupted()) {
    throw InputError("interrupted");
  }
  return problem;
}

std::string what_mininet_lacks() {
  constexpr std::chrono::seconds patience{60};
  const auto python = find_program(mininet_python());
  const char* find_module =
      "import importlib.util as u; raise SystemExit(not u.find_spec('mininet'))";
  if (!python || !run_to_end({{*python, "-c", find_module}}, patience).success()) {
    return fmt::format("Mininet is not installed for {}", mininet_python());
  }
  for (const char* program : {"mnexec", "ip"}) {
    if (!find_program(program)) {
      return fmt::format("Mininet needs '{}', which is not installed", program);
    }
  }

  const Finished link =
      run_to_end({{*find_program("ip"), "link", "add", "type", "veth"}}, patience);
  return link.success() ? "" : fmt::format("no veth link can be made: {}", trimmed(link.output));
}

}  // namespace

std::string namespaces_problem(const std::optional<SystemUser>& user) {
  return problem_inside(user, [] { return std::string(); });
}

std::string mininet_problem(const std::optional<SystemUser>& user) {
  return problem_inside(user, what_mininet_lacks);
}

LabKind choose_lab(const std::string& word, const Manifest& manifest) {
  const auto has = [&](LabKind lab) { return std::ranges::count(manifest.labs, lab) > 0; };
  const auto only = [&] {
    return fmt::format("error: the target {} runs in the {} lab only", manifest.name,
                       joined(manifest.labs, " or "));
  };

  const LabKind lab = word.empty() ? manifest.labs.at(0) : keyword_from<LabKind>(word);
  if (!has(lab)) {
    throw InputError(only());
  }
  const std::string problem =
      word.empty() && lab == LabKind::mininet ? mininet_problem(manifest.user) : "";
  if (problem.empty()) {
    return lab;
  }
  if (!has(LabKind::loopback)) {
    throw InputError(fmt::format("{}, and {}", only(), problem));
  }
  fmt::print(stderr, "note: falling back to the loopback lab, because {}\n", problem);
  return LabKind::loopback;
}

}  // namespace pathproof
