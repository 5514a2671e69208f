// The subcommands of `pathproof`. Each returns the exit status, and throws InputError for bad
// input.
#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "speakers/net/parallel.h"
#include "speakers/wire/profile.h"

namespace pathproof {

constexpr int exit_passed = 0;
constexpr int exit_failed = 1;
constexpr int exit_unusable = 2;

struct Selection {
  std::vector<std::string> scenarios;   // Or, for lint, any files.
  std::vector<std::string> catalogues;  // The user's own.
};

struct RunOptions : Selection {
  std::string failed;
  // By scenario id, the routers whose places are to be run. Empty means all.
  std::map<std::string, std::set<std::string>> places;
  std::string target = "builtin";
  bool target_given = false;
  std::string target_path;
  std::string with;
  std::string defect;
  std::string lab;
  std::string out = "pathproof-out";
  std::size_t jobs = 0;  // As many as the machine can take.
  std::optional<std::uint32_t> lag_ms;
  std::string shard = "1/1";
  std::string baseline;
  std::string write_baseline;
  std::uint64_t seed = 1;
  bool seed_given = false;
  std::size_t repeat = 1;
  double timeout = 10;
  bool strict = false;
  std::string wrap;
  std::string pause;
  bool verbose = false;
  std::optional<bool> vary;
  std::string fixed;  // Changes that no drawn variant is to have.

  [[nodiscard]] bool varies() const { return vary.value_or(scenarios.empty()); }
};
int run_command(const RunOptions& given);

struct LoadOptions {
  RunOptions run;
  std::vector<std::pair<std::string, std::string>> attributes;  // Of the <load> step.
};
int load_command(const LoadOptions& options);

struct ExploreOptions {
  RunOptions run;
  std::optional<std::uint64_t> events;
  std::optional<double> minutes;
};
int explore_command(const ExploreOptions& given);

struct SelftestOptions {
  std::vector<std::string> defects;
  std::vector<std::string> scenarios;
  std::size_t jobs = 0;
  bool vary = true;
  bool exhaustive = false;
  bool list = false;
  bool json = false;
};
int selftest_command(const SelftestOptions& options);

struct ReportOptions {
  std::vector<std::string> folders;
  std::vector<std::string> catalogues;
  std::string out;
  std::string write_baseline;
};
int report_command(const ReportOptions& options);

int list_command(const Selection& selection);
int lint_command(bool strict, const Selection& selection);
int new_command(const std::string& file);
int coverage_command(const Selection& selection, bool json);
int schema_command();

int targets_command();
int doctor_command();

}  // namespace pathproof
