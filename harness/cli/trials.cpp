#include "harness/cli/trials.h"

#include <fstream>

#include "harness/cli/likeness.h"
#include "harness/cli/variant_choice.h"
#include "harness/run/runner.h"

namespace pathproof {
namespace {

// For each defect, the scenario to try first. A hint only saves time.
std::map<std::string, std::string> hints_in(const fs::path& path) {
  std::map<std::string, std::string> hints;
  std::ifstream file(path);
  for (std::string line; std::getline(file, line);) {
    if (const std::vector<std::string> row = split_list(line); row.size() == 2) {
      hints[row[0]] = row[1];
    }
  }
  return hints;
}

}  // namespace

TrialRunner::TrialRunner(const std::vector<std::string>& scenarios, bool vary, std::size_t jobs)
    : suite_(with_variants(named_by(scenarios, library_), {.vary = vary}, settings_for({}))),
      pool_(jobs) {}

// The likeliest scenario usually does it. For the rest, each round tries twice as many at once.
void TrialRunner::run_until_failure(std::vector<Trial>& trials, const Done& done) {
  struct Search {
    Trial* trial = nullptr;
    std::vector<const Scenario*> order;
    std::set<std::size_t> failures;
  };
  std::list<Search> open;
  const Likeness likeness(suite_, library_.catalogue);
  const auto hints = hints_in(library_.installation.suite() / "selftest-hints.txt");
  for (Trial& trial : trials) {
    std::vector<const Scenario*> order = likeness.order_for(trial.name + " " + trial.summary);
    if (const auto hint = hints.find(trial.name); hint != hints.end()) {
      if (const auto at = std::ranges::find(order, hint->second, &Scenario::id);
          at != order.end()) {
        std::rotate(order.begin(), at, at + 1);
      }
    }
    open.push_back({&trial, std::move(order), {}});
  }

  for (std::size_t tried = 0; !open.empty();) {
    const std::size_t end = std::min(2 * tried + 1, suite_.size());
    for (; tried < end; ++tried) {
      for (Search& search : open) {
        if (search.failures.empty()) {
          submit(*search.order[tried], search.trial->name,
                 [&search, place = tried](Outcome outcome) {
                   if (outcome == Outcome::fail) {
                     search.failures.insert(place);
                   }
                 });
        }
      }
    }
    finish();

    Scenarios catchers;
    for (const Search& search : open) {
      if (!search.failures.empty()) {
        catchers.push_back(search.order[*search.failures.begin()]);
      }
    }
    require_plain_pass(catchers);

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

void TrialRunner::run_together(const std::vector<Trial*>& trials, const Done& done) {
  Scenarios all;
  std::ranges::transform(suite_, std::back_inserter(all),
                         [](const Scenario& each) { return &each; });
  std::vector<std::string> names;
  std::ranges::transform(trials, std::back_inserter(names), &Trial::name);
  const Scenarios failed = failing(all, joined(names, ","));
  require_plain_pass(failed);

  std::map<const Scenario*, std::vector<Trial*>> culprits;
  for (std::size_t i = 0; trials.size() > 1 && i < trials.size(); ++i) {
    for (const Scenario* scenario : failing(failed, trials[i]->name)) {
      culprits[scenario].push_back(trials[i]);
    }
  }
  for (const Scenario* scenario : failed) {
    for (Trial* trial : culprits.try_emplace(scenario, trials).first->second) {
      trial->failed_in.push_back(scenario->id);
    }
  }
  for (const Trial* trial : trials) {
    done(*trial);
  }
}

TrialRunner::Scenarios TrialRunner::failing(const Scenarios& scenarios, const std::string& names) {
  std::set<const Scenario*> failed;
  for (const Scenario* scenario : scenarios) {
    submit(*scenario, names, [&failed, scenario](Outcome outcome) {
      if (outcome == Outcome::fail) {
        failed.insert(scenario);
      }
    });
  }
  finish();

  Scenarios in_order = scenarios;
  std::erase_if(in_order, [&](const Scenario* each) { return !failed.contains(each); });
  return in_order;
}

void TrialRunner::require_plain_pass(const Scenarios& scenarios) {
  for (const Scenario* scenario : scenarios) {
    if (plainly_passed_.insert(scenario).second) {
      submit(*scenario, {}, [this, scenario](Outcome outcome) {
        if (outcome != Outcome::pass && trouble_.empty()) {
          trouble_ = fmt::format("{} does not pass even with no defect", scenario->id);
        }
      });
    }
  }
  finish();
}

const RunSettings& TrialRunner::settings_for(const std::string& names) {
  const auto [entry, is_new] = settings_.try_emplace(names);
  if (is_new) {
    entry->second = {.installation = library_.installation,
                     .catalogue = &library_.catalogue,
                     .target = find_target("builtin", {}),
                     .strict = true};
    give_defect_or_quirk(entry->second, names);
  }
  return entry->second;
}

void TrialRunner::submit(const Scenario& scenario, const std::string& names,
                         const std::function<void(Outcome)>& done) {
  if (pool_.interrupted() || !trouble_.empty()) {
    return;
  }
  const RunSettings& settings = settings_for(names);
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
