// Gives the built-in speaker one defect at a time, and sees whether the suite notices.
#include "harness/cli/commands.h"
#include "harness/cli/json_text.h"
#include "harness/cli/library.h"
#include "harness/run/runner.h"

namespace pathproof {
namespace {

// A target that is silent for this long, on loopback, is not merely slow.
constexpr Duration timeout{3000};

struct Hunt {
  const Defect* defect = nullptr;
  RunSettings settings;
  std::vector<const Scenario*> remaining;  // The next is at the back.
  std::vector<std::string> caught_by;
};

std::set<std::string> words_in(std::string text) {
  std::ranges::replace_if(
      text, [](char letter) { return std::isalnum(static_cast<unsigned char>(letter)) == 0; }, ' ');
  std::set<std::string> stems;
  for (const std::string& word : split_list(lowercase(text))) {
    stems.insert(word.substr(0, 5));
  }
  return stems;
}

// Those that speak of the same things come first. That only saves time: all are tried in the end.
std::vector<const Scenario*> by_likeness(const Defect& defect, const std::vector<Scenario>& suite) {
  const std::set<std::string> wanted = words_in(fmt::format("{} {}", defect.name, defect.summary));
  std::vector<std::set<std::string>> shared;
  std::map<std::string, double> frequency;
  for (const Scenario& scenario : suite) {
    std::set<std::string>& common = shared.emplace_back();
    std::ranges::set_intersection(wanted, words_in(scenario.id + " " + scenario.title),
                                  std::inserter(common, common.end()));
    for (const std::string& word : common) {
      ++frequency[word];
    }
  }

  std::vector<std::pair<double, const Scenario*>> scored;
  for (std::size_t i = 0; i < suite.size(); ++i) {
    scored.emplace_back(0, &suite[i]);
    for (const std::string& word : shared[i]) {
      scored.back().first += 1 / frequency[word];
    }
  }
  std::ranges::sort(scored);

  std::vector<const Scenario*> order;
  std::ranges::transform(scored, std::back_inserter(order),
                         [](const auto& each) { return each.second; });
  return order;
}

class Selftest {
 public:
  explicit Selftest(const SelftestOptions& options)
      : options_(options), suite_(library_.select({})), pool_(options.jobs) {}

  int run(const std::vector<const Defect*>& defects) {
    const RunSettings settings{.installation = library_.installation,
                               .catalogue = &library_.catalogue,
                               .target = find_target("builtin", {}),
                               .strict = true,
                               .timeout = timeout};
    require_clean_suite(settings);
    for (const Defect* defect : defects) {
      hunts_.push_back({defect, settings, by_likeness(*defect, suite_), {}});
      hunts_.back().settings.defect = defect->name;
    }

    // Each hunt has one scenario running at a time, so what catches it first is always the same.
    std::ranges::transform(hunts_, std::back_inserter(ready_), [](Hunt& hunt) { return &hunt; });
    while (!pool_.interrupted() && (!ready_.empty() || pool_.wait_for_one())) {
      if (!ready_.empty()) {
        Hunt* hunt = ready_.front();
        ready_.pop_front();
        try_next(*hunt);
      }
    }
    check_health();
    return report();
  }

 private:
  void check_health() const {
    if (pool_.interrupted() || !trouble_.empty()) {
      throw std::runtime_error(pool_.interrupted() ? "the selftest was interrupted" : trouble_);
    }
  }

  // A scenario that fails anyway would seem to catch everything.
  void require_clean_suite(const RunSettings& settings) {
    for (const Scenario& scenario : suite_) {
      submit_job(pool_, jobs_for(scenario, settings).at(0), settings, [this](const Result& result) {
        if (result.outcome != Outcome::pass) {
          trouble_ = fmt::format("{} does not pass even with no defect", result.id);
        }
      });
    }
    pool_.finish();
    check_health();
  }

  void try_next(Hunt& hunt) {
    const Scenario& scenario = *hunt.remaining.back();
    hunt.remaining.pop_back();
    submit_job(pool_, jobs_for(scenario, hunt.settings).at(0), hunt.settings,
               [this, &hunt](const Result& result) {
                 if (result.outcome == Outcome::fail) {
                   hunt.caught_by.push_back(result.id);
                 } else if (result.outcome == Outcome::error) {
                   trouble_ = fmt::format("{} with {}: {}", result.id, hunt.defect->name,
                                          result.findings.at(0).text);
                 }

                 if (!hunt.remaining.empty() && (hunt.caught_by.empty() || options_.exhaustive)) {
                   ready_.push_front(&hunt);
                   return;
                 }
                 std::ranges::sort(hunt.caught_by);
                 if (!options_.json) {
                   fmt::print("{:8} {:38} {}\n", hunt.caught_by.empty() ? "SURVIVED" : "caught",
                              hunt.defect->name, joined(hunt.caught_by));
                   std::fflush(stdout);
                 }
               });
  }

  [[nodiscard]] int report() const {
    std::vector<std::string> entries;
    std::size_t survivors = 0;
    for (const Hunt& hunt : hunts_) {
      survivors += hunt.caught_by.empty() ? 1 : 0;
      entries.push_back(fmt::format(R"( {{"name": "{}", "summary": {}, "caught_by": {}}})",
                                    hunt.defect->name, json_string(hunt.defect->summary),
                                    json_list(hunt.caught_by)));
    }

    if (options_.json) {
      fmt::print("{{\"defects\": [\n{}\n]}}\n", joined(entries, ",\n"));
    } else {
      fmt::print("\n{} of {} defects caught\n", hunts_.size() - survivors, hunts_.size());
    }
    return survivors == 0 ? exit_passed : exit_failed;
  }

  const SelftestOptions& options_;
  Library library_;
  std::vector<Scenario> suite_;
  std::list<Hunt> hunts_;
  std::list<Hunt*> ready_;
  std::string trouble_;
  Pool pool_;
};

}  // namespace

int selftest_command(const SelftestOptions& options) {
  std::vector<const Defect*> chosen;
  chosen.reserve(all_defects().size());
  for (const std::string& name : options.defects) {
    chosen.push_back(&defect_from(name));
  }
  if (chosen.empty()) {
    for (const Defect& defect : all_defects()) {
      chosen.push_back(&defect);
    }
  }

  if (!options.list) {
    return Selftest(options).run(chosen);
  }
  for (const Defect* defect : chosen) {
    fmt::print("{:38} {}\n", defect->name, defect->summary);
  }
  return exit_passed;
}

}  // namespace pathproof
