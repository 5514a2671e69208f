#include "harness/cli/smoke_run.h"

#include "harness/language/loader.h"
#include "harness/run/runner.h"

namespace pathproof {
namespace {

constexpr const char* smoke_text =
    R"(<scenario format="1" id="pathproof-smoke-run"><title>A route passes</title>
<topology>
<router name="a" as="64496"/> <router name="target" as="64500" under-test="true"/> <router name="b" as="64497"/>
<link between="a target"/> <link between="b target"/>
</topology>
<steps><announce from="a" prefix="192.0.2.0/24"/><expect from="target" to="b" prefix="192.0.2.0/24"/></steps>
</scenario>)";

}  // namespace

std::optional<Result> smoke_run(RunSettings settings) {
  const Scenario scenario = parse_scenarios("smoke run", smoke_text, *settings.catalogue).at(0);
  settings.partner.reset();
  settings.debugging.pause.reset();

  std::optional<Result> outcome;
  Pool pool(1);
  submit_job(pool, jobs_for(scenario, settings).at(0), settings,
             [&](Result result) { outcome = std::move(result); });
  pool.finish();
  return outcome;
}

}  // namespace pathproof
