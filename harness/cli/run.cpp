#include "harness/cli/run.h"

#include "harness/cli/baseline_file.h"
#include "harness/cli/failed_run.h"
#include "harness/cli/job_list.h"
#include "harness/cli/library.h"
#include "harness/cli/out_folder.h"
#include "harness/cli/run_settings.h"
#include "harness/cli/smoke_run.h"
#include "harness/cli/variant_choice.h"
#include "harness/files/output.h"
#include "harness/files/shell_word.h"
#include "harness/lab/terminal.h"
#include "harness/result/store.h"
#include "harness/run/runner.h"
#include "harness/run/start_gate.h"
#include "harness/run/variant_triage.h"
#include "reports/console.h"
#include "reports/merge.h"

namespace pathproof {
namespace {

// Returns false if it was interrupted. When the first scenarios do not start, the plainest of all
// tells a target that never will from one that refuses only their configuration.
bool run_jobs(const std::vector<Job>& jobs, const RunSettings& settings, std::size_t limit,
              const StartGate& gate, VariantTriage& triage) {
  Pool pool(settings.lab == LabKind::external ? 1 : limit);
  const TerminalLoan loan(settings.debugging.lends_terminal());
  bool tried = false;
  for (auto job = jobs.begin(); job != jobs.end() && !pool.interrupted(); ++job) {
    if (gate.in_doubt() && !std::exchange(tried, true)) {
      pool.finish();
      const auto plainest = gate.in_doubt() && !pool.interrupted() ? smoke_run(settings) : Result();
      if (!plainest || !plainest->started) {
        return plainest.has_value();
      }
    }
    submit_job(pool, *job, settings, [&, job](Result result) {
      loan.take_back();
      triage.take(*job, std::move(result));
    });
  }
  pool.finish();

  // A person is at hand in each run of a paused or an external lab.
  if (!gate.in_doubt() && !settings.debugging.one_at_a_time() &&
      settings.lab != LabKind::external) {
    triage.explain(pool);
  }
  return !pool.interrupted();
}

void add_repeat_commands(Result& result, const std::string& start, const std::string& flags) {
  result.repeat = start + result.id.substr(result.plain_id().size()) + flags;
  if (result.variant && !result.variant->cause.empty()) {
    result.variant->repeat =
        fmt::format("{}+{}{}", start, joined(result.variant->cause, "+"), flags);
  }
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
                  const RunSettings& settings,
                  const std::function<std::string(const Scenario&)>& repeat_start,
                  bool whole_suite) {
  const Catalogue& catalogue = *settings.catalogue;
  Run run = blank_run(options, settings);
  run.whole_suite = whole_suite;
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
  VariantTriage triage(settings, [&](const Job& job, Result result) {
    const auto& plain = job.scenario->variation.plain;
    add_repeat_commands(result, repeat_start(plain ? *plain : *job.scenario), lab_flags(options));
    store_transcript(result, settings.out);
    gate.take(std::move(result));
  });
  run.partial = !run_jobs(jobs, settings, at_once, gate, triage);
  triage.close();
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
  NamedScenarios named = named_by(options.scenarios, library);
  const RunSettings settings = settings_for(options, library.catalogue);
  return run_scenarios(
      with_variants(std::move(named), options, settings), options, settings,
      [&](const Scenario& scenario) {
        const std::string file = scenario.at.source->path;
        return "pathproof run " + shell_word(file.starts_with(suite + "/") ? scenario.id : file);
      },
      options.scenarios.empty() && options.with.empty());
}

}  // namespace pathproof
