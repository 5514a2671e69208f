#include "harness/cli/run.h"

#include "harness/cli/debug_options.h"
#include "harness/cli/failed_run.h"
#include "harness/cli/lab_choice.h"
#include "harness/cli/library.h"
#include "harness/cli/out_folder.h"
#include "harness/cli/trial.h"
#include "harness/files/fields.h"
#include "harness/files/output.h"
#include "harness/files/shell_word.h"
#include "harness/lab/terminal.h"
#include "harness/result/baseline.h"
#include "harness/result/store.h"
#include "harness/run/runner.h"
#include "harness/run/start_gate.h"
#include "reports/console.h"
#include "reports/merge.h"
#include "speakers/crypto/digest.h"

namespace pathproof {
namespace {

Target usable_target(const std::string& name, const std::string& program,
                     const Installation& installation, const Catalogue& catalogue) {
  Target target = find_target(name, installation.manifests(), program);
  check_requirement_ids(target.manifest, catalogue.ids());
  for (const std::string& warning : target.manifest.warnings) {
    fmt::print(stderr, "{}\n", warning);
  }
  if (!target.problem.empty()) {
    throw InputError(fmt::format("error: the target {} cannot be run: {}", target.manifest.name,
                                 target.problem));
  }
  return target;
}

RunSettings settings_for(const RunOptions& options, const Catalogue& catalogue) {
  const Installation installation = Installation::of_this_program();
  RunSettings settings{
      .installation = installation,
      .catalogue = &catalogue,
      .target = usable_target(options.target, options.target_path, installation, catalogue),
      .seed = options.seed,
      .strict = options.strict,
      .timeout = std::chrono::ceil<Duration>(std::chrono::duration<double>(options.timeout)),
      .out = options.out};
  const Manifest& manifest = settings.target.manifest;
  settings.lab =
      choose_lab(options.lab.empty() && !options.with.empty() ? "mininet" : options.lab, manifest);

  if (settings.lab == LabKind::mininet &&
      fs::weakly_canonical(fs::absolute(settings.out)).string().starts_with("/run/")) {
    throw InputError("error: the Mininet lab has a /run of its own, so --out must be elsewhere");
  }
  if (!options.defect.empty() && !manifest.builtin()) {
    throw InputError("error: --defect and --quirk are for the built-in target");
  }
  give_defect_or_quirk(settings, options.defect);
  if (!options.with.empty()) {
    settings.partner = usable_target(options.with, {}, installation, catalogue);
    choose_lab("mininet", settings.partner->manifest);
    if (manifest.builtin() || settings.partner->manifest.builtin() ||
        settings.lab != LabKind::mininet) {
      throw InputError("error: --with joins two real targets, in the Mininet lab");
    }
  }
  if (options.lag_ms) {
    settings.target.manifest.lag = Duration(*options.lag_ms);
  }
  apply_debug_options(options, settings);
  return settings;
}

Run blank_run(const RunOptions& options, const RunSettings& settings) {
  Run run{.pathproof = PATHPROOF_VERSION,
          .target = {settings.target.manifest.name, settings.target.version},
          .lab = to_string(settings.lab),
          .seed = options.seed,
          .strict = options.strict,
          .lag_ms = settings.lag().count(),
          .kept_by_template = settings.target.manifest.kept_by_template};
  for (const ChangedSetting& setting : settings.target.manifest.settings) {
    run.settings[setting.name] = setting.why;
  }
  run.target.version += settings.defect.empty() ? "" : " with " + settings.defect;
  if (settings.partner) {
    run.partner = {settings.partner->manifest.name, settings.partner->version};
  }

  const std::size_t slash = options.shard.find('/');
  run.shard = parse_number(options.shard.substr(0, slash)).value_or(0);
  run.shards = parse_number(options.shard.substr(slash + 1)).value_or(0);
  if (slash == std::string::npos || run.shard < 1 || run.shard > run.shards) {
    throw InputError(
        fmt::format("error: --shard is I/N with I from 1 to N, not '{}'", options.shard));
  }
  return run;
}

bool is_wanted(const Job& job, const RunOptions& options) {
  const auto wanted = options.places.find(job.scenario->id);
  return options.places.empty() ||
         (wanted != options.places.end() &&
          std::ranges::any_of(job.places, [&](std::size_t router) {
            return wanted->second.contains(job.scenario->topology->routers[router].name);
          }));
}

// Says which of the scenarios that were asked for have no job.
void note_left_out(const std::vector<Scenario>& scenarios, const RunOptions& options,
                   const RunSettings& settings) {
  constexpr std::size_t max_listed = 400;
  std::vector<std::string> alone;
  auto gone = options.places;
  for (const Scenario& scenario : scenarios) {
    if ((gone.erase(scenario.id) > 0 || options.places.empty()) &&
        jobs_for(scenario, settings).empty()) {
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

// Dealt out in turn, so that the slow parts of the suite are spread over the shards.
std::vector<Job> jobs_of_shard(const std::vector<Scenario>& scenarios, const RunSettings& settings,
                               const RunOptions& options, Run& run) {
  std::vector<Job> jobs;
  std::string everything;
  std::size_t dealt = 0;
  for (std::size_t repetition = 1; repetition <= options.repeat; ++repetition) {
    for (const Scenario& scenario : scenarios) {
      for (Job job : jobs_for(scenario, settings)) {
        if (!is_wanted(job, options)) {
          continue;
        }
        job.repetition = repetition;
        everything += blank_result(job, settings).label();
        if (dealt++ % run.shards == run.shard - 1) {
          jobs.push_back(std::move(job));
        }
      }
    }
  }
  run.selection = to_hex(ByteView(sha256(as_bytes(everything))).first(8));
  return jobs;
}

std::string lab_flags(const RunOptions& options) {
  const RunOptions usual;
  std::string flags;
  const auto add = [&](const char* name, const std::string& value, bool wanted) {
    flags += wanted ? fmt::format(" --{} {}", name, shell_word(value)) : "";
  };
  add("target", options.target, options.target != usual.target);
  add("target-path", options.target_path, !options.target_path.empty());
  add("with", options.with, !options.with.empty());
  add("defect", options.defect, !options.defect.empty());
  add("lab", options.lab, !options.lab.empty());
  add("timeout", fmt::to_string(options.timeout), options.timeout != usual.timeout);
  add("lag-ms", std::to_string(options.lag_ms.value_or(0)), options.lag_ms.has_value());
  add("wrap", options.wrap, !options.wrap.empty());
  for (const std::string& catalogue : options.catalogues) {
    add("catalogue", catalogue, true);
  }
  add("seed", std::to_string(options.seed), true);
  return flags + (options.strict ? " --strict" : "");
}

Baseline baseline_at(const std::string& path, const RunSettings& settings) {
  const Manifest& manifest = settings.target.manifest;
  Baseline baseline(path);
  if (baseline.target() != manifest.name) {
    throw file_error(
        path, fmt::format("this baseline is for {}, not for {}", baseline.target(), manifest.name));
  }
  if (manifest.path.parent_path() == settings.installation.manifests()) {
    baseline.allow_for_new_features();
  }
  return baseline;
}

// One baseline may serve several folders of scenarios, so an entry that fits none is no error.
void warn_of_unmatched(const Baseline& baseline, const std::vector<Scenario>& scenarios,
                       const RunSettings& settings) {
  std::set<Baseline::Place> places;
  const auto add = [&](const Scenario& scenario) {
    std::vector<std::string> names;
    for (const std::size_t router : scenario.routers_under_test()) {
      places.emplace(scenario.id, names.emplace_back(scenario.topology->routers[router].name));
    }
    places.emplace(scenario.id, joined(names));
  };
  std::ranges::for_each(scenarios, add);
  if (baseline.unmatched(places).empty()) {
    return;
  }

  std::ranges::for_each(select_scenarios({}, settings.installation.suite(), *settings.catalogue),
                        add);
  for (const std::string& warning : baseline.unmatched(places)) {
    fmt::print(stderr, "{}\n", warning);
  }
}

// The long ones go first, so that the run does not end with one of them waiting alone.
void order_for_overlap(std::vector<Job>& jobs) {
  std::ranges::stable_sort(jobs, std::greater(), [](const Job& job) {
    return std::ranges::count_if(
        job.scenario->steps, [](const Step& step) { return !std::holds_alternative<Check>(step); });
  });
}

// Returns false if it was interrupted. When the first scenarios do not start, the plainest of all
// tells a target that never will from one that refuses only their configuration.
bool run_jobs(const std::vector<Job>& jobs, const RunSettings& settings, std::size_t limit,
              const StartGate& gate, const std::function<void(const Job&, Result)>& take) {
  Pool pool(settings.lab == LabKind::external ? 1 : limit);
  const TerminalLoan loan(settings.debugging.lends_terminal());
  bool tried = false;
  for (auto job = jobs.begin(); job != jobs.end() && !pool.interrupted(); ++job) {
    if (gate.in_doubt() && !std::exchange(tried, true)) {
      pool.finish();
      const auto trial = gate.in_doubt() && !pool.interrupted() ? run_trial(settings) : Result();
      if (!trial || !trial->started) {
        return trial.has_value();
      }
    }
    submit_job(pool, *job, settings, [&, job](Result result) {
      loan.take_back();
      take(*job, std::move(result));
    });
  }
  pool.finish();
  return !pool.interrupted();
}

// A transcript that cannot be stored makes its result an error, and the run goes on.
void store_transcript(Result& result, const fs::path& out) {
  try {
    write_file(out / result.evidence / "story.json", transcript_json(result));
  } catch (const std::system_error& error) {
    result.findings.push_back({"harness", Outcome::error, {}, error.what(), {}, {}});
    result.conclude();
  }
}

}  // namespace

int run_scenarios(const std::vector<Scenario>& scenarios, const RunOptions& options,
                  const Catalogue& catalogue,
                  const std::function<std::string(const Scenario&)>& repeat_start) {
  const RunSettings settings = settings_for(options, catalogue);
  Run run = blank_run(options, settings);
  std::vector<Job> jobs = jobs_of_shard(scenarios, settings, options, run);
  note_left_out(scenarios, options, settings);
  const std::size_t at_once = settings.debugging.one_at_a_time() ? 1 : options.jobs;
  if (at_once != 1) {
    order_for_overlap(jobs);
  }
  const auto baseline = options.baseline.empty()
                            ? std::nullopt
                            : std::optional(baseline_at(options.baseline, settings));
  const Baseline earlier = !options.write_baseline.empty() && fs::exists(options.write_baseline)
                               ? baseline_at(options.write_baseline, settings)
                               : baseline.value_or(Baseline());
  if (baseline) {
    warn_of_unmatched(*baseline, scenarios, settings);
  }

  // An empty report comes first, so that no earlier run's can be taken for this one's.
  const Descriptor claim = claim_folder(settings.out);
  run.partial = true;
  run.catalogues = keep_catalogues(options.catalogues, settings.out);
  write_reports(run, catalogue, settings.out);

  Console console(catalogue, settings.out, jobs.size());
  StartGate gate([&](Result result) {
    if (baseline) {
      baseline->apply(result);
    }
    console.show(result, run.target);
    run.results.push_back(std::move(result));
  });
  run.partial = !run_jobs(jobs, settings, at_once, gate, [&](const Job& job, Result result) {
    result.repeat = repeat_start(*job.scenario) + lab_flags(options);
    store_transcript(result, settings.out);
    gate.take(std::move(result));
  });
  std::ranges::move(gate.close(), std::back_inserter(run.results));

  std::ranges::sort(run.results, comes_before);
  console.finish(run);
  write_reports(run, catalogue, settings.out);
  fmt::print("report: {}\n", (settings.out / "index.html").string());
  if (!options.write_baseline.empty() && !run.never_started()) {
    write_file(options.write_baseline, earlier.updated_by(run));
    fmt::print("baseline: {}\n", options.write_baseline);
  }
  return run.exit_status();
}

int run_command(const RunOptions& given) {
  const RunOptions options = given.failed.empty() ? given : narrowed_to_failures(given);
  const Library library(options.catalogues);
  const std::string suite = library.installation.suite();
  return run_scenarios(
      library.select(options.scenarios), options, library.catalogue, [&](const Scenario& scenario) {
        const std::string file = scenario.at.source->path;
        return "pathproof run " + shell_word(file.starts_with(suite + "/") ? scenario.id : file);
      });
}

}  // namespace pathproof
