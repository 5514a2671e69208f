#include "harness/cli/trials.h"

#include "harness/cli/likeness.h"
#include "harness/run/runner.h"

namespace pathproof {

TrialRunner::TrialRunner(std::size_t jobs) : suite_(library_.select({})), pool_(jobs) {
  for (const Scenario& scenario : suite_) {
    submit(scenario, settings_for({}), [&](Outcome outcome) {
      if (outcome != Outcome::pass && trouble_.empty()) {
        trouble_ = fmt::format("{} does not pass even with no defect", scenario.id);
      }
    });
  }
  finish();
}

// The likeliest scenario usually does it. For the rest, each round tries twice as many at once.
void TrialRunner::run_until_failure(std::vector<Trial>& trials, const Done& done) {
  struct Search {
    Trial* trial = nullptr;
    std::vector<const Scenario*> order;
    std::set<std::size_t> failures;
  };
  std::list<Search> open;
  for (Trial& trial : trials) {
    open.push_back({&trial, by_likeness(trial.name + " " + trial.summary, suite_), {}});
  }

  for (std::size_t tried = 0; !open.empty();) {
    const std::size_t end = std::min(2 * tried + 1, suite_.size());
    for (; tried < end; ++tried) {
      for (Search& search : open) {
        if (search.failures.empty()) {
          submit(*search.order[tried], settings_for(search.trial->name),
                 [&search, place = tried](Outcome outcome) {
                   if (outcome == Outcome::fail) {
                     search.failures.insert(place);
                   }
                 });
        }
      }
    }
    finish();

    open.remove_if([&](const Search& search) {
      if (!search.failures.empty()) {
        search.trial->failed_in = {search.order[*search.failures.begin()]->id};
      } else if (tried < suite_.size()) {
        return false;
      }
      done(*search.trial);
      return true;
    });
  }
}

void TrialRunner::run_whole_suite(std::vector<Trial>& trials, const Done& done) {
  for (Trial& trial : trials) {
    const auto remaining = std::make_shared<std::size_t>(suite_.size());
    for (const Scenario& scenario : suite_) {
      submit(scenario, settings_for(trial.name), [&, remaining](Outcome outcome) {
        if (outcome == Outcome::fail) {
          trial.failed_in.push_back(scenario.id);
        }
        if (--*remaining == 0) {
          std::ranges::sort(trial.failed_in);
          done(trial);
        }
      });
    }
  }
  finish();
}

const RunSettings& TrialRunner::settings_for(const std::string& name) {
  const auto [entry, is_new] = settings_.try_emplace(name);
  if (is_new) {
    entry->second = {.installation = library_.installation,
                     .catalogue = &library_.catalogue,
                     .target = find_target("builtin", {}),
                     .strict = true};
    give_defect_or_quirk(entry->second, name);
  }
  return entry->second;
}

void TrialRunner::submit(const Scenario& scenario, const RunSettings& settings,
                         const std::function<void(Outcome)>& done) {
  if (pool_.interrupted() || !trouble_.empty()) {
    return;
  }
  submit_job(pool_, jobs_for(scenario, settings).at(0), settings,
             [this, &settings, done](const Result& result) {
               if (result.outcome == Outcome::error) {
                 trouble_ = fmt::format("{} with {}: {}", result.id,
                                        settings.defect.empty() ? "no defect" : settings.defect,
                                        result.findings.at(0).text);
               }
               done(result.outcome);
             });
}

void TrialRunner::finish() {
  pool_.finish();
  if (pool_.interrupted() || !trouble_.empty()) {
    throw std::runtime_error(pool_.interrupted() ? "the selftest was interrupted" : trouble_);
  }
}

}  // namespace pathproof
