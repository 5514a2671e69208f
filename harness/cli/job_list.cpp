#include "harness/cli/job_list.h"

#include "speakers/crypto/digest.h"

namespace pathproof {
namespace {

bool is_wanted(const Job& job, const RunOptions& options) {
  const auto wanted = options.places.find(job.scenario->id);
  return options.places.empty() ||
         (wanted != options.places.end() &&
          std::ranges::any_of(job.places, [&](std::size_t router) {
            return wanted->second.contains(job.scenario->topology->routers[router].name);
          }));
}

}  // namespace

void note_left_out(const std::vector<Scenario>& scenarios, const RunOptions& options,
                   const RunSettings& settings) {
  constexpr std::size_t max_listed = 400;
  std::vector<std::string> alone;
  auto gone = options.places;
  for (const Scenario& scenario : scenarios) {
    if ((gone.erase(scenario.id) > 0 || options.places.empty()) &&
        jobs_for(scenario, settings).empty() && !scenario.variation.plain) {
      alone.push_back(scenario.id);
    }
  }
  if (!alone.empty()) {
    fmt::print(
        stderr,
        "note: --with leaves out {} of {} scenarios, which have only one router under test: {}\n",
        alone.size(), scenarios.size(), abridged(joined(alone, ", "), max_listed));
  }
  for (const auto& [id, routers] : gone) {
    fmt::print(stderr, "note: {} failed, but is not among these scenarios\n", printable(id));
  }
}

// Dealt out in turn, so that the slow parts of the suite are spread over the shards. A variant goes
// with its plain scenario, which its failure is compared with.
std::vector<Job> jobs_of_shard(const std::vector<Scenario>& scenarios, const RunSettings& settings,
                               const RunOptions& options, Run& run) {
  std::vector<Job> jobs;
  std::string everything;
  std::map<std::string, std::size_t> turns;
  for (std::size_t repetition = 1; repetition <= options.repeat; ++repetition) {
    for (const Scenario& scenario : scenarios) {
      for (Job job : jobs_for(scenario, settings)) {
        if (!is_wanted(job, options)) {
          continue;
        }
        job.repetition = repetition;
        const Result blank = blank_result(job, settings);
        everything += blank.label();
        const std::size_t turn = turns.try_emplace(blank.plain_label(), turns.size()).first->second;
        if (turn % run.shards == run.shard - 1) {
          jobs.push_back(std::move(job));
        }
      }
    }
  }
  run.selection = to_hex(ByteView(sha256(as_bytes(everything))).first(8));
  return jobs;
}

void order_for_overlap(std::vector<Job>& jobs) {
  std::ranges::stable_sort(jobs, std::greater(), [](const Job& job) {
    return std::ranges::count_if(
        job.scenario->steps, [](const Step& step) { return !std::holds_alternative<Check>(step); });
  });
}

}  // namespace pathproof
