// Runs the suite, variants included, against the built-in speaker with a defect or with quirks.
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

// Every method throws std::runtime_error for an interrupt, for a scenario that cannot be run, and
// for one that fails with no defect too, since it would seem to catch them all.
class TrialRunner {
 public:
  using Done = std::function<void(const Trial&)>;

  // The suite is what `scenarios` selects; if empty, all of it.
  TrialRunner(const std::vector<std::string>& scenarios, bool vary, std::size_t jobs);

  // Each trial stops at the first scenario that fails, in an order that is always the same.
  void run_until_failure(std::vector<Trial>& trials, const Done& done);
  // The speaker has all of the trials at once. Where it fails, it is given each of them alone; if
  // none of those fails, the failure is booked against them all.
  void run_together(const std::vector<Trial*>& trials, const Done& done);

 private:
  using Scenarios = std::vector<const Scenario*>;

  // In the order given.
  Scenarios failing(const Scenarios& scenarios, const std::string& names);
  void require_plain_pass(const Scenarios& scenarios);
  [[nodiscard]] const RunSettings& settings_for(const std::string& names);
  void submit(const Scenario& scenario, const std::string& names,
              const std::function<void(Outcome)>& done);
  void finish();

  Library library_;
  std::map<std::string, RunSettings> settings_;
  std::vector<Scenario> suite_;
  std::set<const Scenario*> plainly_passed_;
  std::string trouble_;
  Pool pool_;
};

}  // namespace pathproof
