#include "harness/run/scenario_run.h"

#include "harness/judge/transcript.h"
#include "harness/run/job_lab.h"
#include "harness/run/pool.h"
#include "harness/run/step_player.h"

namespace pathproof {
namespace {

std::string last_lines(std::string_view log) {
  constexpr int max_lines = 15;
  constexpr std::size_t max_size = 3000;
  log = trimmed(log.substr(log.size() - std::min(log.size(), max_size)));
  int lines = 0;
  const auto start = std::find_if(log.rbegin(), log.rend(), [&](char letter) {
    return letter == '\n' && ++lines == max_lines;
  });
  return printable({start.base(), log.end()});
}

// A target that dies on the cache's data has come up, though it never got to speak BGP.
bool has_started(const WireMonitor& monitor, const Finding& end) {
  return monitor.target_has_spoken_bgp() || (monitor.target_has_spoken() && end.kind == "crash");
}

// What it threw, if anything.
std::optional<Finding> trouble_in(const std::function<void()>& work) {
  try {
    work();
    return std::nullopt;
  } catch (const TargetFailure& failure) {
    return failure.finding();
  } catch (const std::exception& error) {
    return Finding{.kind = "harness", .outcome = Outcome::error, .text = printable(error.what())};
  }
}

// A leak is reported only as the target ends.
void end_lab(Lab& lab, DebugHooks& hooks, Judge& judge) {
  const auto trouble = trouble_in([&] {
    hooks.at_end();
    const Pool::Waiting waiting;
    lab.stop();
  });
  if (trouble) {
    judge.add(*trouble);
  }
  for (const Finding& finding : sanitizer_findings(lab)) {
    judge.add(finding);
  }
}

}  // namespace

Result run_job(const Job& job, const RunSettings& settings) {
  const auto started = Clock::now();
  const Scenario& scenario = *job.scenario;
  Result result = blank_result(job, settings);
  const fs::path evidence = settings.out.empty() ? fs::path() : settings.out / result.evidence;

  Lab lab(lab_plan_for(job, settings, evidence));
  Judge judge = judge_for(lab, settings);
  WireMonitor monitor(lab, judge);
  DebugHooks hooks(lab, judge, result);
  StepPlayer player(lab, monitor, judge, settings, hooks, result);

  if (const std::optional<Finding> end = trouble_in([&] { player.play(); })) {
    judge.add(*end);
    player.cut_off_the_rest(end->outcome, end->text.substr(0, end->text.find('\n')));
    result.started = end->outcome == Outcome::error || has_started(monitor, *end);
  }
  const std::string log_at_end = lab.target_log();  // Before it has the target's farewell.
  end_lab(lab, hooks, judge);
  result.findings = judge.findings();
  result.conclude();

  // A breach of a rule is on the wire; for other findings the log may have the cause.
  if (std::ranges::any_of(result.findings, [&](const Finding& finding) {
        return settings.catalogue->find(finding.kind) == nullptr && finding.kind != "sanitizer";
      })) {
    result.log_tail = last_lines(log_at_end);
  }
  if (!evidence.empty()) {
    result.transcript = make_transcript(lab.trace(), lab.testbed(), scenario, result);
    result.transcript.files = lab.save_evidence();
  }
  result.transcript.seconds = seconds_between(started, Clock::now());
  return result;
}

Result result_without_run(const Job& job, const RunSettings& settings,
                          std::vector<std::string> missing, const std::string& error) {
  const Scenario& scenario = *job.scenario;
  Result result = blank_result(job, settings);
  result.missing = std::move(missing);
  if (result.missing.empty()) {
    result.findings.push_back({"harness", Outcome::error, {}, printable(error), {}, {}});
  }

  const Testbed testbed = make_testbed(scenario, *scenario.topology, job.occupants(settings));
  const Trace trace;
  const WireState wire(trace, testbed.topology.links.size(), scenario.profile);
  const RpkiTables rpki;
  const Timeline timeline;
  const Judge judge(scenario, *settings.catalogue, {}, {});
  for (const Check* check : scenario.steps_of<Check>()) {
    result.checks.push_back(judge.cut_off(
        *check, {testbed, wire, rpki, timeline},
        result.missing.empty() ? Outcome::error : Outcome::unsupported,
        result.missing.empty() ? "the harness failed" : "the scenario " + result.lack()));
  }
  result.conclude();
  return result;
}

}  // namespace pathproof
