// Shows that the suite catches each defect of the built-in speaker, and blames none of its quirks.
#include "harness/cli/commands.h"
#include "harness/cli/json_text.h"
#include "harness/cli/trials.h"

namespace pathproof {
namespace {

struct Trials {
  std::vector<Trial> defects;
  std::vector<Trial> quirks;
};

Trials trials_named(const std::vector<std::string>& names) {
  std::set<std::string> wanted;
  for (const std::string& name : names) {
    wanted.insert(defect_or_quirk_from(name));
  }

  Trials trials;
  const auto add = [&](std::vector<Trial>& to, const auto& each, std::string_view basis) {
    if (wanted.empty() || wanted.contains(std::string(each.name))) {
      to.push_back({std::string(each.name), std::string(each.summary), std::string(basis), {}});
    }
  };
  for (const Defect& defect : all_defects()) {
    add(trials.defects, defect, {});
  }
  for (const Quirk& quirk : all_quirks()) {
    add(trials.quirks, quirk, quirk.basis);
  }
  return trials;
}

void list_trials(const Trials& trials) {
  for (const Trial& defect : trials.defects) {
    fmt::print("{:38} {}\n", defect.name, defect.summary);
  }
  for (const Trial& quirk : trials.quirks) {
    fmt::print("{:38} quirk: {} ({})\n", quirk.name, quirk.summary, quirk.basis);
  }
}

TrialRunner::Done trial_printer(bool silent, const char* if_failed, const char* otherwise) {
  return [=](const Trial& trial) {
    if (!silent) {
      const std::string line =
          fmt::format("{:8} {:38} {}", trial.failed_in.empty() ? otherwise : if_failed, trial.name,
                      joined(trial.failed_in));
      fmt::print("{}\n", trimmed(line));
      std::fflush(stdout);
    }
  };
}

std::string trials_json(const std::vector<Trial>& trials, std::string_view failures) {
  std::vector<std::string> entries;
  entries.reserve(trials.size());
  for (const Trial& trial : trials) {
    entries.push_back(
        fmt::format("\n {{\"name\": {}, \"summary\": {}{}, \"{}\": {}}}", json_string(trial.name),
                    json_string(trial.summary),
                    trial.basis.empty() ? "" : ", \"basis\": " + json_string(trial.basis), failures,
                    json_list(trial.failed_in)));
  }
  return fmt::format("[{}\n]", joined(entries, ","));
}

// Each alone, or the quirks of one team together.
std::vector<std::vector<Trial*>> in_teams(std::vector<Trial>& trials, bool alone) {
  std::map<std::string_view, std::vector<Trial*>> teams;
  for (Trial& trial : trials) {
    teams[alone ? std::string_view(trial.name) : team_of(trial.name)].push_back(&trial);
  }
  std::vector<std::vector<Trial*>> all;
  all.reserve(teams.size());
  for (auto& [leader, team] : teams) {
    all.push_back(std::move(team));
  }
  return all;
}

std::size_t failed_trials(const std::vector<Trial>& trials) {
  return std::ranges::count_if(trials, [](const Trial& each) { return !each.failed_in.empty(); });
}

}  // namespace

int selftest_command(const SelftestOptions& options) {
  Trials trials = trials_named(options.defects);
  if (options.list) {
    list_trials(trials);
    return exit_passed;
  }

  TrialRunner runner(options.scenarios, options.vary, options.jobs);
  const auto print_defect = trial_printer(options.json, "caught", "SURVIVED");
  if (options.exhaustive) {
    for (Trial& defect : trials.defects) {
      runner.run_together({&defect}, print_defect);
    }
  } else {
    runner.run_until_failure(trials.defects, print_defect);
  }
  for (const std::vector<Trial*>& team : in_teams(trials.quirks, options.exhaustive)) {
    runner.run_together(team, trial_printer(options.json, "BLAMED", "passed"));
  }

  const std::size_t caught = failed_trials(trials.defects);
  const std::size_t blamed = failed_trials(trials.quirks);
  if (options.json) {
    fmt::print("{{\"defects\": {}, \"quirks\": {}}}\n", trials_json(trials.defects, "caught_by"),
               trials_json(trials.quirks, "blamed_by"));
  } else {
    fmt::print("\n{} of {} defects caught, {} of {} quirks blamed\n", caught, trials.defects.size(),
               blamed, trials.quirks.size());
  }
  return caught == trials.defects.size() && blamed == 0 ? exit_passed : exit_failed;
}

}  // namespace pathproof
