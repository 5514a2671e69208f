#include "harness/run/job.h"

#include "harness/lab/network.h"
#include "harness/run/target_fit.h"

namespace pathproof {

std::vector<const Target*> Job::occupants(const RunSettings& settings) const {
  std::vector<const Target*> all(scenario->topology->routers.size());
  for (const std::size_t router : scenario->routers_under_test()) {
    all[router] = settings.partner ? &*settings.partner : nullptr;
  }
  for (const std::size_t router : places) {
    all[router] = &settings.target;
  }
  return all;
}

std::vector<Job> jobs_for(const Scenario& scenario, const RunSettings& settings) {
  const std::vector<std::size_t> places = scenario.routers_under_test();
  if (settings.target.manifest.builtin()) {
    return {{&scenario, places}};
  }
  std::vector<Job> jobs;
  for (const std::size_t place : places) {
    if (!settings.partner || places.size() > 1) {
      jobs.push_back({&scenario, {place}});
    }
  }
  return jobs;
}

std::vector<std::string> missing_for(const Job& job, const RunSettings& settings) {
  const Scenario& scenario = *job.scenario;
  const std::vector<const Target*> occupants = job.occupants(settings);
  std::vector<std::string> missing;

  for (std::size_t router = 0; router < occupants.size(); ++router) {
    if (occupants[router] == nullptr) {
      continue;
    }
    const Manifest& manifest = occupants[router]->manifest;
    const std::string whose = occupants[router] == &settings.target ? "" : " of " + manifest.name;
    for (const std::string& lack : lacking(manifest, scenario, router, *settings.catalogue)) {
      missing.push_back(lack + whose);
    }

    const std::size_t cables =
        scenario.topology->sessions_of(router).size() + 1;  // The observer's too.
    if (manifest.external && manifest.external->ports.size() < cables) {
      missing.push_back(fmt::format("{} ports", cables));
    }
  }

  for (const Topology* topology : scenario.topologies()) {
    for (const Link& link : topology->links) {
      if (link[0].delay_ms > 0 && settings.partner && occupants[link[0].router] != nullptr &&
          occupants[link[1].router] != nullptr) {
        return {"a simulated router on the link with a delay"};
      }
      if (link[0].peering.transport == Family::ipv6 && missing.empty() &&
          !has_ipv6_transport(settings.lab, settings.target.manifest)) {
        return {"a lab with IPv6 addresses, which this machine does not grant"};
      }
    }
  }

  for (const SetSession* step : scenario.steps_of<SetSession>()) {
    if (settings.partner &&
        std::ranges::all_of(scenario.topology->links[step->link],
                            [&](const LinkEnd& end) { return occupants[end.router] != nullptr; })) {
      return {"a simulated router on the link that goes down"};
    }
  }
  return missing;
}

Result blank_result(const Job& job, const RunSettings& settings) {
  const Scenario& scenario = *job.scenario;
  std::vector<std::string> names;
  names.reserve(job.places.size());
  for (const std::size_t router : job.places) {
    names.push_back(scenario.topology->routers[router].name);
  }

  Result result{.id = scenario.id,
                .title = scenario.title,
                .description = scenario.description,
                .file = scenario.at.source->path,
                .profile = to_string(scenario.profile),
                .under_test = joined(names),
                .repetition = job.repetition,
                .since = scenario.since,
                .evidence = "evidence/" + scenario.id};
  if (const Variation& variation = scenario.variation; variation.plain) {
    result.variant = {variation.plain->id, split_list(joined(variation.changes)), variation.legend};
  }
  // No id has an @ or a ~, so these cannot collide with another scenario's folder.
  if (!settings.target.manifest.builtin() && scenario.routers_under_test().size() > 1) {
    result.evidence += "@" + result.under_test;
  }
  if (job.repetition > 1) {
    result.evidence += fmt::format("~{}", job.repetition);
  }
  return result;
}

}  // namespace pathproof
