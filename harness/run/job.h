// One scenario to run, with a target in one place.
#pragma once

#include "harness/lab/debugging.h"
#include "harness/lab/installation.h"
#include "harness/result/result.h"
#include "harness/scenario/scenario.h"
#include "harness/targets/target.h"

namespace pathproof {

// What all the jobs of a run share.
struct RunSettings {
  Installation installation;
  const Catalogue* catalogue = nullptr;
  Target target;
  std::optional<Target> partner;  // Takes the places under test that the target is not in.
  std::string defect;
  LabKind lab = LabKind::loopback;
  std::uint64_t seed = 1;
  bool strict = false;
  Duration timeout{10'000};  // For each thing that the harness waits for.
  fs::path out;              // Empty if no evidence is to be kept.
  Debugging debugging;

  // The larger of the target's and the partner's.
  [[nodiscard]] Duration lag() const { return longest(&Manifest::lag); }
  [[nodiscard]] Duration idle() const { return longest(&Manifest::idle); }
  [[nodiscard]] Duration longest(Duration Manifest::* time) const {
    return std::max(target.manifest.*time, partner ? partner->manifest.*time : Duration());
  }
};

struct Job {
  const Scenario* scenario = nullptr;
  std::vector<std::size_t> places;  // The routers that the target plays.
  std::size_t repetition = 1;

  // By router; null for a simulated one.
  [[nodiscard]] std::vector<const Target*> occupants(const RunSettings& settings) const;
};

// The built-in target takes all the places under test at once, and a real one each in turn.
std::vector<Job> jobs_for(const Scenario& scenario, const RunSettings& settings);

// What keeps the target, or its partner, from running the job.
std::vector<std::string> missing_for(const Job& job, const RunSettings& settings);

// A result that says which job it is, and no more.
Result blank_result(const Job& job, const RunSettings& settings);

}  // namespace pathproof
