#include "harness/cli/failed_run.h"

#include "harness/cli/library.h"
#include "harness/files/shell_word.h"
#include "harness/result/store.h"

namespace pathproof {
namespace {

// The command that repeats a result names it by its id if it is the suite's, and else by its file.
std::string argument_for(const Result& result, const std::string& folder) {
  const std::vector<std::string> repeat = split_shell_words(result.repeat);
  if (repeat.size() < 3 || repeat[1] != "run") {
    throw file_error(folder, fmt::format("{} was not run from a file; repeat it with: {}",
                                         result.id, printable(result.repeat)));
  }
  const std::size_t of_variant = result.id.size() - result.plain_id().size();
  if (repeat[2] != result.id && !fs::exists(repeat[2].substr(0, repeat[2].size() - of_variant))) {
    throw file_error(repeat[2], fmt::format("{} came from this file, which is not here; work from "
                                            "where that run did, or name the file",
                                            result.id));
  }
  return repeat[2];
}

// A run against another router would pass, and seem to say that the failures are mended.
void take_target(const Result& result, RunOptions& options) {
  const std::vector<std::string> repeat = split_shell_words(result.repeat);
  std::vector<std::string> taken;
  for (const auto& [flag, value] : {std::pair{"--target", &options.target},
                                    {"--target-path", &options.target_path},
                                    {"--with", &options.with}}) {
    const auto found = std::ranges::find(repeat, flag);
    if (repeat.end() - found > 1 && (value->empty() || value == &options.target)) {
      *value = found[1];
      taken.insert(taken.end(), found, found + 2);
    }
  }
  if (!taken.empty()) {
    fmt::print(stderr, "note: as in that run, {}\n", printable(shell_words(taken)));
  }
}

}  // namespace

RunOptions narrowed_to_failures(RunOptions options) {
  Run run = load_run(options.failed);
  const std::size_t all = run.results.size();
  std::erase_if(run.results, [](const Result& result) {
    return result.outcome != Outcome::fail && result.outcome != Outcome::error;
  });
  if (run.results.empty()) {
    throw InputError(fmt::format("nothing failed in {} ({} results{}), so nothing was run",
                                 options.failed, all, run.partial ? ", and it is partial" : ""));
  }

  std::set<std::string> arguments;
  for (const Result& result : run.results) {
    std::ranges::move(split_list(result.under_test),
                      std::inserter(options.places[result.id], options.places[result.id].end()));
    if (options.scenarios.empty()) {
      arguments.insert(argument_for(result, options.failed));
    }
  }
  options.scenarios.insert(options.scenarios.end(), arguments.begin(), arguments.end());

  // The seed and --fixed say which variant has which number.
  if (const auto variant = std::ranges::find_if(
          run.results, [](const Result& result) { return result.variant.has_value(); });
      variant != run.results.end()) {
    const std::vector<std::string> repeat = split_shell_words(variant->repeat);
    const auto flag = std::ranges::find(repeat, "--fixed");
    options.fixed = options.fixed.empty() && repeat.end() - flag > 1 ? flag[1] : options.fixed;
    options.seed = options.seed_given ? options.seed : run.seed;
    options.vary = true;
  }
  if (!options.target_given) {
    take_target(run.results[0], options);
  }
  if (options.catalogues.empty()) {
    options.catalogues = kept_catalogues(run, options.failed);
  }
  return options;
}

}  // namespace pathproof
