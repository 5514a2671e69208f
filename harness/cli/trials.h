// Runs the suite against the built-in speaker with one defect or quirk at a time.
#pragma once

#include "harness/cli/library.h"
#include "harness/run/pool.h"

namespace pathproof {

struct Trial {
  std::string name;
  std::string summary;
  std::string basis;                   // Of a quirk.
  std::vector<std::string> failed_in;  // Scenario ids, sorted.
};

// Every method throws std::runtime_error for an interrupt, or for a scenario that cannot be run.
class TrialRunner {
 public:
  using Done = std::function<void(const Trial&)>;

  // Runs the suite with no defect first: a scenario that fails anyway would seem to catch all.
  explicit TrialRunner(std::size_t jobs);

  // Each trial stops at the first scenario that fails, in an order that is always the same.
  void run_until_failure(std::vector<Trial>& trials, const Done& done);
  void run_whole_suite(std::vector<Trial>& trials, const Done& done);

 private:
  [[nodiscard]] const RunSettings& settings_for(const std::string& name);
  void submit(const Scenario& scenario, const RunSettings& settings,
              const std::function<void(Outcome)>& done);
  void finish();

  Library library_;
  std::vector<Scenario> suite_;
  std::map<std::string, RunSettings> settings_;
  std::string trouble_;
  Pool pool_;
};

}  // namespace pathproof
