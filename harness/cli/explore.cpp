#include <unistd.h>

#include "harness/cli/baseline_file.h"
#include "harness/cli/known_faults.h"
#include "harness/cli/out_folder.h"
#include "harness/cli/run_settings.h"
#include "harness/cli/smoke_run.h"
#include "harness/explore/campaign.h"
#include "harness/files/output.h"
#include "harness/files/shell_word.h"
#include "harness/history/drawing.h"
#include "harness/result/store.h"
#include "reports/console.h"
#include "reports/merge.h"

namespace pathproof {
namespace {

using Seconds = std::chrono::duration<double>;

fs::path file_for(const explore::Cause& cause, const fs::path& folder) {
  std::string name = cause.scenario_id();
  name.erase(0, name.find('/') + 1);
  std::ranges::replace(name, '/', '_');
  return folder / (name + ".xml");
}

// Shows an exploration as it goes, and keeps its folder up to date after each find.
class ExploreOutput {
 public:
  ExploreOutput(const RunOptions& options, const RunSettings& settings)
      : options_(options),
        settings_(settings),
        run_(blank_run(options, settings)),
        console_(*settings.catalogue, settings.out, 0),
        claim_(claim_folder(settings.out)) {
    run_.varied = false;
    run_.partial = true;
    run_.events = 0;
    write();
  }

  // On a terminal it is one line; in a log, a line every few seconds.
  void show_progress(const explore::Totals& totals) {
    constexpr std::chrono::seconds between_lines{10};
    run_.events = totals.events;
    run_.covered = totals.coverage;
    if (terminal_ || Clock::now() - last_line_ > between_lines) {
      last_line_ = Clock::now();
      say(fmt::format("{} events in {} topologies, {} found", totals.events, totals.batches,
                      run_.results.size()));
    }
  }

  void say(const std::string& line) const {
    fmt::print("{}[{:.0f} s] {}{}", terminal_ ? "\r\033[K" : "", seconds(), line,
               terminal_ ? "" : "\n");
    std::fflush(stdout);
  }

  // What breaks only a SHOULD fails no run, so it is kept apart.
  void add(explore::Find find) {
    Result& result = find.result;
    const fs::path file = file_for(
        find.cause, settings_.out / (result.outcome == Outcome::fail ? "found" : "warnings"));
    write_file(file, find.text);
    result.file = file;
    for (CheckResult& check : result.checks) {
      check.file = file;
    }
    result.repeat = "pathproof run " + shell_word(file.string()) + lab_flags(options_);
    write_file(settings_.out / result.evidence / "story.json", transcript_json(result));

    add(std::move(result));
    write();
  }

  void add(Result result) {
    if (result.started) {
      console_.show(result, run_.target);
    }
    run_.results.push_back(std::move(result));
  }

  void keep_alike(const explore::Cause& cause, const std::string& text) {
    fs::path file = file_for(cause, settings_.out / "alike");
    write_file(file.replace_extension(fmt::format(".{}.xml", ++alike_)), text);
    say(fmt::format("taken for another form of a find: {}", file.string()));
  }

  void keep_unfinished(const explore::Cause& cause, const std::string& text) const {
    const fs::path file = file_for(cause, settings_.out / "unfinished");
    write_file(file, text);
    fmt::print("\nnot fully shrunk: {}\n", file.string());
  }

  // One result stands for the histories themselves, unless a find speaks for them.
  void add_totals(const explore::Totals& totals, std::size_t unsettled) {
    Result result{.id = fmt::format("explore/shard-{}-of-{}", run_.shard, run_.shards),
                  .title = fmt::format("{} random events show no new fault", totals.events),
                  .under_test = "target"};
    if (unsettled > 0) {
      result.title += fmt::format(", but {} mismatches are unexplained", unsettled);
    }
    result.evidence = "evidence/" + result.id;
    for (const std::string& error : std::set(totals.errors.begin(), totals.errors.end())) {
      result.title = "Random histories are played";
      result.findings.push_back({"harness", Outcome::error, {}, printable(error), {}, {}});
    }
    result.conclude();
    if (!result.findings.empty() || (totals.events > 0 && run_.count(Outcome::fail) == 0)) {
      add(std::move(result));
    }
  }

  const Run& finish(bool interrupted, const std::string& summary) {
    run_.partial = interrupted;
    std::ranges::sort(run_.results, comes_before);
    console_.finish(run_);
    write();
    fmt::print("{}report: {}\n", summary, (settings_.out / "index.html").string());
    std::fflush(stdout);
    return run_;
  }

  [[nodiscard]] const Run& run() const { return run_; }
  [[nodiscard]] double seconds() const { return seconds_between(began_, Clock::now()); }

 private:
  void write() const { write_reports(run_, *settings_.catalogue, settings_.out); }

  const RunOptions& options_;
  const RunSettings& settings_;
  Run run_;
  Console console_;
  Descriptor claim_;
  std::size_t alike_ = 0;
  bool terminal_ = isatty(STDOUT_FILENO) == 1;
  Clock::time_point began_ = Clock::now();
  Clock::time_point last_line_ = began_;
};

std::string exploration_summary(const explore::Totals& totals, const explore::Triage& triage,
                                const Manifest& manifest, double seconds) {
  using explore::Trait;
  std::string text = fmt::format(
      "played: {} events in {} topologies, in {:.1f} s\n{}", totals.events, totals.batches, seconds,
      coverage_text(totals.coverage, explore::Traits::between(Trait::origin, Trait::encodings) -
                                         explore::traits_beyond(manifest)));
  for (const auto& [count, what] :
       {std::pair{totals.explained, "mismatches of faults that were known by then"},
        {triage.unconfirmed(), "mismatches that did not show again"},
        {triage.left_over(), "mismatches that were not looked into"}}) {
    text += count > 0 ? fmt::format("{}: {}\n", what, count) : "";
  }
  return text;
}

std::optional<Clock::time_point> minutes_from_now(std::optional<double> minutes) {
  constexpr double seconds_in_a_minute = 60;
  return minutes
             ? std::optional(Clock::now() +
                             std::chrono::ceil<Duration>(Seconds(*minutes * seconds_in_a_minute)))
             : std::nullopt;
}

}  // namespace

int explore_command(const ExploreOptions& given) {
  const RunOptions& options = given.run;
  const Library library;
  const RunSettings settings = settings_for(options, library.catalogue);
  const Baseline baseline =
      options.baseline.empty() ? Baseline() : baseline_at(options.baseline, settings);
  const Baseline earlier = !options.write_baseline.empty() && fs::exists(options.write_baseline)
                               ? baseline_at(options.write_baseline, settings)
                               : baseline;
  const std::vector<explore::Cause> known = faults_known_from(baseline, library);

  ExploreOutput output(options, settings);
  if (const std::optional<Result> plainest = smoke_run(settings); !plainest || !plainest->started) {
    if (plainest) {
      output.add(*plainest);
    }
    return output.finish(!plainest, {}).exit_status();
  }
  if (!known.empty()) {
    fmt::print("faults known from the baseline, to steer around: {}\n", known.size());
  }
  for (const explore::Cause& cause : known) {
    fmt::print("  {}\n", to_string(cause));
  }

  // What has been seen by the end is still shrunk, but not for ever.
  constexpr double minutes_of_grace = 2;
  const std::optional<double> minutes = given.events ? given.minutes : given.minutes.value_or(1);
  explore::WorkerLabs labs(settings, options.jobs);
  explore::Triage triage(labs, known,
                         minutes ? minutes_from_now(*minutes + minutes_of_grace) : std::nullopt,
                         {[&](const std::string& line) { output.say(line); },
                          [&](explore::Find find) { output.add(std::move(find)); },
                          [&](const explore::Cause& cause, const std::string& text) {
                            output.keep_alike(cause, text);
                          },
                          [&](const explore::Cause& cause, const std::string& text) {
                            output.keep_unfinished(cause, text);
                          }});
  const explore::Totals totals = run_campaign(
      labs, triage,
      {given.events, minutes_from_now(minutes), output.run().shard, output.run().shards},
      [&](const explore::Totals& so_far) { output.show_progress(so_far); });

  output.add_totals(totals, triage.unconfirmed() + triage.left_over());
  const Run& run = output.finish(
      labs.interrupted(),
      exploration_summary(totals, triage, settings.target.manifest, output.seconds()));
  if (!options.write_baseline.empty()) {
    write_file(options.write_baseline, earlier.updated_by(run));
    fmt::print("baseline: {}\n", options.write_baseline);
  }
  return run.exit_status();
}

}  // namespace pathproof
