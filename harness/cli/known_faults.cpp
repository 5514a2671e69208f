#include "harness/cli/known_faults.h"

#include "harness/history/scenario_traits.h"

namespace pathproof {
namespace {

// Any fault can keep a route from a neighbour, or end a session.
bool says_too_little(const explore::Cause& cause) {
  using explore::Trait;
  const bool general = cause.ends_lab() || cause.rule.starts_with("rfc4271-9.2-") ||
                       cause.rule.starts_with("rfc4271-9.1.2-");
  return cause.rule.empty() ||
         (general &&
          !(cause.traits & explore::Traits::between(Trait::whole_family, Trait::graceful_restart))
               .any());
}

std::optional<explore::Cause> cause_of(const Baseline::Failure& failure, const Scenario& scenario) {
  const std::optional<explore::Traits> traits = explore::traits_of(scenario);
  const std::vector<const Check*> checks = scenario.steps_of<Check>();
  if (!traits || failure.check > checks.size()) {
    return std::nullopt;
  }
  const explore::Cause cause{
      failure.check == 0 ? failure.finding : joined(checks[failure.check - 1]->requirements),
      *traits};
  return says_too_little(cause) ? std::nullopt : std::optional(cause);
}

}  // namespace

std::vector<explore::Cause> faults_known_from(const Baseline& baseline, const Library& library) {
  std::vector<Scenario> suite;
  std::vector<explore::Cause> causes;
  for (const Baseline::Failure& failure : baseline.failures()) {
    std::optional<explore::Cause> cause = explore::cause_in_id(failure.scenario);
    if (!cause && suite.empty()) {
      suite = library.select({});
    }
    if (const auto scenario = std::ranges::find(suite, failure.scenario, &Scenario::id);
        !cause && scenario != suite.end()) {
      cause = cause_of(failure, *scenario);
    }

    if (cause && !explained(*cause, causes)) {
      std::erase_if(causes, [&](const auto& each) { return cause->explains(each); });
      causes.push_back(*cause);
    }
  }
  return causes;
}

}  // namespace pathproof
