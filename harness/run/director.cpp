#include "harness/run/director.h"

#include "harness/files/output.h"
#include "harness/formats/pcapng.h"
#include "harness/formats/rpki_json.h"
#include "harness/judge/transcript.h"
#include "harness/run/barrier.h"
#include "harness/run/forge.h"
#include "harness/run/load_step.h"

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

// The checks that were not reached take the scenario's fate.
void fill_unobserved(Result& result, const Scenario& scenario, const Judge& judge,
                     const Snapshot& snapshot, Outcome outcome, const std::string& why) {
  const std::vector<const Check*> checks = scenario.steps_of<Check>();
  while (result.checks.size() < checks.size()) {
    result.checks.push_back(
        judge.unobserved(*checks[result.checks.size()], snapshot, outcome, why));
  }
}

class Director {
 public:
  Director(const Job& job, const RunSettings& settings)
      : scenario_(*job.scenario),
        result_(blank_result(job, settings)),
        evidence_(settings.out.empty() ? fs::path() : settings.out / result_.evidence),
        stage_(job, settings, evidence_),
        barrier_(stage_) {}

  Result run() {
    const auto started = Clock::now();
    try {
      play();
    } catch (const TargetFailure& failure) {
      end_early(failure.finding());
    } catch (const std::exception& error) {
      end_early({"harness", Outcome::error, {}, printable(error.what()), {}, {}});
    }

    result_.findings = stage_.judge().findings();
    result_.conclude();
    // A breach of a rule is on the wire; for other findings the log may have the cause.
    if (std::ranges::any_of(result_.findings, [this](const Finding& finding) {
          return stage_.settings().catalogue->find(finding.kind) == nullptr;
        })) {
      result_.log_tail = last_lines(stage_.target_log());
    }
    if (!evidence_.empty()) {
      result_.transcript =
          make_transcript(stage_.wire().trace(), stage_.testbed(), scenario_.profile, result_);
      write_evidence();
    }
    result_.transcript.seconds = seconds_between(started, Clock::now());
    return std::move(result_);
  }

 private:
  void play() {
    rpki_history_.push_back(stage_.rpki());
    stage_.start();

    std::vector<const Check*> group;
    for (const Step& step : scenario_.steps) {
      if (const auto* check = std::get_if<Check>(&step); check != nullptr && !check->load) {
        group.push_back(check);
        continue;
      }
      judge(std::exchange(group, {}));
      std::visit([this](const auto& action) { act(action); }, step);
      settled_ = std::holds_alternative<Check>(step) && &step == &scenario_.steps.back();
    }
    judge(group);
    settle();
    stage_.judge().audit_sessions(stage_.snapshot());
    stage_.stop();
  }

  void end_early(const Finding& finding) {
    stage_.judge().add(finding);
    fill_unobserved(result_, scenario_, stage_.judge(), stage_.snapshot(), finding.outcome,
                    finding.text.substr(0, finding.text.find('\n')));
  }

  void settle() {
    if (!std::exchange(settled_, true)) {
      barrier_.settle();
      in_flight_.clear();
    }
  }

  // Waits out the target's lag, or less if something happens. True if it did.
  bool await_change() {
    const std::size_t before = stage_.wire().changes();
    settled_ = !stage_.wait([&] { return stage_.wire().changes() != before; }, stage_.lag());
    const bool changed = !settled_;
    settle();
    return changed;
  }

  // No barrier proves that a router has finished revalidating, and a marker record would hide a
  // router that misses the change itself. So a check that fails is looked at again for as long as
  // the target, within its lag, keeps sending.
  void judge(const std::vector<const Check*>& group) {
    if (group.empty()) {
      return;
    }
    settle();

    constexpr int max_looks = 20;
    std::vector<CheckResult> results;
    int looks = 0;
    do {
      results.clear();
      for (const Check* check : group) {
        results.push_back(stage_.judge().judge(*check, stage_.snapshot()));
      }
    } while (std::ranges::any_of(results, went_wrong, &CheckResult::outcome) &&
             ++looks < max_looks && await_change());
    stage_.judge().audit_sessions(stage_.snapshot());
    std::ranges::move(results, std::back_inserter(result_.checks));
  }

  // Announcements of different prefixes may be in flight together; all else waits its turn.
  void take_turn(const Prefix& prefix) {
    if (in_flight_.contains(prefix)) {
      settle();
    }
    in_flight_.insert(prefix);
  }

  void act(const Announce& step) {
    take_turn(step.prefix);
    for (const SessionId id : step.sessions) {
      if (!step.forgery) {
        stage_.order({Signal::originate, id, step.prefix, {}});
        continue;
      }
      try {
        stage_.order(
            {Signal::advertise, id, step.prefix,
             forge_update(step.prefix, *step.forgery, stage_.adjacency(id),
                          stage_.session(id).next_hop(step.prefix.family()), stage_.keys())});
      } catch (const WireError& error) {
        throw std::runtime_error(
            fmt::format("the announcement of {} fits no message: {}", step.prefix, error.what()));
      } catch (const std::out_of_range&) {
        throw std::runtime_error(fmt::format("the faults for {} undo one another", step.prefix));
      }
    }
  }

  void act(const Withdraw& step) {
    take_turn(step.prefix);
    for (const SessionId id : step.sessions) {
      stage_.order({Signal::retract, id, step.prefix, {}});
    }
  }

  void act(const Send& step) {
    settle();
    stage_.order({Signal::send, step.session, {}, step.octets});
  }

  void act(const SetSession& step) {
    settle();
    stage_.set_session(step.link, step.up);
  }

  // If the change has no effect that can be seen, only time can show that none is coming.
  void act(const UpdateRpki& step) {
    settle();
    const std::size_t before = stage_.wire().changes();
    stage_.publish(edited(stage_.rpki(), step.edits, stage_.keys()), step.reset);
    rpki_history_.push_back(stage_.rpki());
    barrier_.settle();
    if (stage_.wire().changes() == before) {
      await_change();
    }
  }

  void act(const SendPdu& step) {
    settle();
    stage_.inject(step);
  }

  void act(const Reconfigure& step) {
    settle();
    stage_.reconfigure(*step.topology);
  }

  // A load. After the last step there is no need to take the table back.
  void act(const Check& check) {
    settle();
    CheckResult result = stage_.judge().judge(check, stage_.snapshot());
    if (const auto& load = check.load; load && result.outcome == Outcome::pass) {
      if (!result.on_target) {
        throw std::runtime_error("the router under load is not the target");
      }
      LoadOutcome outcome =
          run_load(*load, stage_, barrier_, &check != std::get_if<Check>(&scenario_.steps.back()));
      result.subject = "load " + result.subject;
      result.expected = outcome.checked;
      result.observed =
          outcome.mismatches.empty() ? outcome.checked : outcome.mismatches[0].observed;
      result.outcome = outcome.mismatches.empty() ? Outcome::pass : Outcome::fail;
      result.mismatches = std::move(outcome.mismatches);
      result_.loads.push_back(std::move(outcome.report));
    }
    result_.checks.push_back(std::move(result));
  }

  void write_evidence() {
    std::map<std::string, std::string> files = stage_.records();
    files["wire.pcapng"] = as_text(to_pcapng(stage_.wire().trace()));
    for (std::size_t i = 0; i < rpki_history_.size(); ++i) {
      files[i == 0 ? "rpki.json" : fmt::format("rpki-{}.json", i + 1)] =
          to_rpki_json(rpki_history_[i]);
    }
    for (const auto& [name, content] : files) {
      write_file(evidence_ / name, content);
      result_.transcript.files.push_back(name);
    }
    std::ranges::copy(stage_.configuration_files(), std::back_inserter(result_.transcript.files));
  }

  const Scenario& scenario_;
  Result result_;
  fs::path evidence_;
  Stage stage_;
  Barrier barrier_;
  std::vector<RpkiData> rpki_history_;
  std::set<Prefix> in_flight_;
  bool settled_ = false;
};

}  // namespace

Result run_job(const Job& job, const RunSettings& settings) {
  return Director(job, settings).run();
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
  fill_unobserved(result, scenario, Judge(scenario, *settings.catalogue, settings.strict, {}),
                  {testbed, wire, rpki},
                  result.missing.empty() ? Outcome::error : Outcome::unsupported,
                  result.missing.empty() ? "the harness failed" : "the scenario " + result.lack());
  result.conclude();
  return result;
}

}  // namespace pathproof
