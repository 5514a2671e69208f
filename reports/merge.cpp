#include "reports/merge.h"

#include <algorithm>

#include "harness/result/store.h"

namespace pathproof {
namespace {

bool same_run(const Run& one, const Run& other) {
  const auto identity = [](const Run& run) {
    return std::tie(run.pathproof, run.target, run.partner, run.lab, run.seed, run.strict,
                    run.shards, run.selection, run.lag_ms);
  };
  return one.shards > 1 && identity(one) == identity(other);
}

void add_exploration(const Run& shard, Run& whole) {
  if (shard.events) {
    whole.events = whole.events.value_or(0) + *shard.events;
  }
  for (const auto& [group, counts] : shard.covered) {
    for (const auto& [name, count] : counts) {
      whole.covered[group][name] += count;
    }
  }
}

using Shards = std::map<std::size_t, std::pair<Run, fs::path>>;

StoredRun merged(Shards& shards) {
  StoredRun whole{shards.begin()->second.first, {}};
  Run& run = whole.run;
  if (shards.size() != run.shards) {
    std::size_t missing = 1;
    while (shards.contains(missing)) {
      ++missing;
    }
    throw InputError(
        fmt::format("error: shard {}/{} of the run in {} is missing; shards must agree in target, "
                    "version, lab, seed and scenarios",
                    missing, run.shards, shards.begin()->second.second.string()));
  }

  std::vector<std::pair<Result, fs::path>> all;
  for (auto& [number, shard] : shards) {
    run.partial = run.partial || shard.first.partial;
    run.date = std::min(run.date, shard.first.date);
    if (number > 1) {
      add_exploration(shard.first, run);
    }
    for (Result& result : shard.first.results) {
      all.emplace_back(std::move(result), shard.second);
    }
  }
  std::ranges::sort(all, comes_before, &std::pair<Result, fs::path>::first);

  run.shard = run.shards = 1;
  run.results.clear();
  for (auto& [result, folder] : all) {
    run.results.push_back(std::move(result));
    whole.folders.push_back(folder);
  }
  return whole;
}

}  // namespace

bool comes_before(const Result& one, const Result& other) {
  return std::tie(one.id, one.under_test, one.repetition) <
         std::tie(other.id, other.under_test, other.repetition);
}

std::vector<StoredRun> load_and_merge(const std::vector<fs::path>& folders) {
  std::vector<Shards> groups;
  for (const fs::path& folder : folders) {
    Run run = load_run(folder);
    auto group = std::ranges::find_if(
        groups, [&](const Shards& shards) { return same_run(shards.begin()->second.first, run); });
    if (group == groups.end()) {
      group = groups.emplace(groups.end());
    }

    const std::size_t number = run.shard;
    if (const auto twin = group->find(number); twin != group->end()) {
      throw InputError(fmt::format("error: {} and {} are both shard {}/{}",
                                   twin->second.second.string(), folder.string(), number,
                                   run.shards));
    }
    group->emplace(number, std::pair(std::move(run), folder));
  }

  std::vector<StoredRun> runs;
  std::ranges::transform(groups, std::back_inserter(runs), merged);
  return runs;
}

}  // namespace pathproof
