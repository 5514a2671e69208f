#include "harness/run/job_lab.h"

namespace pathproof {

LabPlan lab_plan_for(const Job& job, const RunSettings& settings, const fs::path& evidence) {
  constexpr Duration least_grace{2000};
  Debugging debugging = settings.debugging;
  debugging.grace = std::max(least_grace, settings.timeout);

  return {.scenario = *job.scenario,
          .catalogue = *settings.catalogue,
          .installation = settings.installation,
          .target = settings.target,
          .occupants = job.occupants(settings),
          .kind = settings.lab,
          .defect = settings.defect,
          .seed = settings.seed,
          .evidence = evidence,
          .debugging = debugging};
}

Judge judge_for(Lab& lab, const RunSettings& settings) {
  KeyTable keys;
  for (const KeyName& name : lab.scenario().keys) {
    const RouterKey key = lab.keys()[name].router_key(name.as);
    keys[{key.as, key.ski}].emplace_back(key.spki);
  }
  return {lab.scenario(),
          *settings.catalogue,
          {settings.strict, settings.lag().count()},
          std::move(keys)};
}

}  // namespace pathproof
