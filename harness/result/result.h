// The results of a run. docs/results.md gives their JSON form.
#pragma once

#include <map>

#include "harness/result/pictures.h"

namespace pathproof {

// A warning is a broken SHOULD. Only a check or a finding is one; its scenario passes.
enum class Outcome : std::uint8_t { pass, warning, unsupported, fail, error };
constexpr auto keywords(Outcome /*tag*/) {
  return words("pass", "warning", "unsupported", "fail", "error");
}

constexpr bool went_wrong(Outcome outcome) {
  return outcome == Outcome::fail || outcome == Outcome::warning;
}

// What one check says of one rule.
enum class RuleEvidence : std::uint8_t { kept, broken, not_observed, unsupported, not_binding };
constexpr auto keywords(RuleEvidence /*tag*/) {
  return words("kept", "broken", "not-observed", "unsupported", "not-binding");
}

struct Mismatch {
  std::string field;
  std::string expected;
  std::string observed;
};

struct Table {
  std::string caption;
  std::vector<std::string> head;
  std::vector<std::vector<std::string>> rows;
};

// Where to look. It is kept apart from the outcome, as frames differ from run to run.
struct Pointer {
  std::size_t frame = 0;  // 0 if there is no such message.
  std::optional<std::size_t> link;
  std::vector<Table> tables;
  Pictures pictures;
};

struct CheckResult {
  std::string file;
  std::size_t line = 0;
  std::size_t case_line = 0;
  std::vector<std::string> requirements;
  bool on_target = false;  // It judges the target's behaviour, not a simulated router's.
  Outcome outcome = Outcome::fail;
  bool cut_off = false;  // It could not be observed, for a cause that is reported apart from it.
  std::map<std::string, RuleEvidence> rules;  // Empty for a check on a simulated router.
  std::uint32_t since = 1;                    // The revision of the suite that brought it.

  std::string subject;
  std::string expected;
  std::string observed;
  std::vector<Mismatch> mismatches;
  std::string reason;
  std::string note;  // What the reader should know beside the outcome.
  std::string reproducer;
  std::string known;  // The baseline's reason, if it lists this failure.
  Pointer pointer;
};

// What went wrong apart from the checks: a crash, a lost session, a breach of the sender's rules.
struct Finding {
  std::string kind;  // A requirement's id, or a word such as "crash".
  Outcome outcome = Outcome::fail;
  std::string subject;
  std::string text;
  std::string known;
  Pointer pointer;
};

struct TranscriptRouter {
  std::string name;
  std::string as;
  bool target = false;
};

struct TranscriptLink {
  std::size_t lower = 0;  // The customer or client, where there is one.
  std::size_t upper = 0;
  std::string relation;
};

// A router that uses its former AS toward one neighbour.
struct TranscriptMigration {
  std::size_t router = 0;
  std::size_t neighbour = 0;
  std::string old_as;
};

// The network from the start, or from a <reconfigure> on. It has no observers.
struct TranscriptStage {
  std::size_t first_check = 0;
  std::vector<TranscriptRouter> routers;
  std::vector<TranscriptLink> links;
  std::vector<TranscriptMigration> migrations;
};

// A step that is no check.
struct TranscriptAction {
  std::size_t next_check = 0;  // The number of checks before it.
  std::string text;
};

struct TranscriptMessage {
  std::size_t frame = 0;
  std::string from;
  std::string to;
  std::string summary;
  std::vector<std::string> fields;
};

struct LoadSample {
  double seconds = 0;
  std::size_t sent = 0;
  std::size_t received = 0;
};

struct LoadReport {
  std::size_t routes = 0;
  double seconds = 0;                        // From the first UPDATE out to the last one in.
  std::map<std::string, double> latency_ms;  // p50, p90, p99 and max.
  std::optional<double> target_cpu_seconds;  // Nothing for a target that we did not start.
  std::optional<double> target_peak_mib;
  double harness_cpu_seconds = 0;  // While the clock ran.
  double harness_peak_mib = 0;
  double preparing_seconds = 0;
  double checking_seconds = 0;
  std::string pace;  // "target" or "harness"
  std::vector<LoadSample> samples;
};

// What a report needs to retell a scenario.
struct Transcript {
  double seconds = 0;
  std::vector<TranscriptRouter> routers;
  std::vector<TranscriptLink> links;
  std::vector<TranscriptMessage> messages;
  std::size_t messages_left_out = 0;
  std::vector<std::string> files;  // In the evidence folder.
  std::vector<TranscriptStage> stages;
  std::vector<TranscriptAction> actions;
};

// What sets a variant apart from its plain scenario, and what that had to do with a failure.
struct VariantNote {
  std::string of;  // The plain scenario's id.
  std::vector<std::string> changes;
  std::string legend;  // Which numbers stand for which of the file's.

  bool fails_as_plain = false;
  std::vector<std::string> cause;  // The changes without which it does not fail.
  std::string explanation;
  std::string repeat;  // The command that runs it with only those.
};

struct Result {
  std::string id;
  std::string title;
  std::string description;
  std::string file;
  std::string profile;
  std::string under_test;
  std::size_t repetition = 1;
  std::uint32_t since = 1;  // The revision of the suite that brought the scenario.
  std::optional<VariantNote> variant;

  Outcome outcome = Outcome::error;
  bool started = true;  // False if the target died or stayed silent before it had spoken BGP.
  std::vector<std::string> missing;  // The features that make it unsupported.
  std::vector<CheckResult> checks;
  std::vector<Finding> findings;
  std::vector<std::string> flags;  // Where it departs from the baseline without failing.
  std::vector<LoadReport> loads;
  std::string log_tail;

  std::string evidence;  // Relative to the run's folder.
  std::string repeat;    // The command that repeats it.
  Transcript transcript;

  // Sets the outcome from the checks and findings.
  void conclude();
  // Whether something other than the checks that were cut off has failed. Those checks then count
  // as part of that failure.
  [[nodiscard]] bool has_cause() const;
  // It failed, and the baseline does not list all of it.
  [[nodiscard]] bool newly_failed() const;
  [[nodiscard]] std::size_t warnings() const;
  [[nodiscard]] const std::string& plain_id() const { return variant ? variant->of : id; }
  // The id, with what tells it from other results of the same scenario.
  [[nodiscard]] std::string label() const;
  [[nodiscard]] std::string plain_label() const;
  // Why it is unsupported.
  [[nodiscard]] std::string lack() const;
};

struct TargetIdentity {
  std::string name;
  std::string version;

  bool operator==(const TargetIdentity&) const = default;
};

std::string to_string(const TargetIdentity& target);

// For Run::date.
std::string date_now();

struct Run {
  std::string pathproof;  // Its version.
  TargetIdentity target;
  std::optional<TargetIdentity> partner;
  std::string lab;
  std::uint64_t seed = 0;
  bool strict = false;
  bool varied = false;  // Each scenario ran with the variants that the seed draws.
  bool partial = false;
  std::size_t shard = 1;
  std::size_t shards = 1;
  std::string selection;  // A digest of the ids in all the shards.
  std::optional<std::int64_t> lag_ms;
  // From the manifest, each with its reason: what the template changes from the daemon's defaults,
  // and the ids of the rules that it keeps on the daemon's behalf.
  std::map<std::string, std::string> settings;
  std::map<std::string, std::string> kept_by_template;
  std::vector<std::string> catalogues;  // The user's own, as kept in the run's folder.
  std::vector<Result> results;
  // No scenario was named, in any shard. Nothing for a stored run that does not say.
  std::optional<bool> whole_suite;
  std::string date;  // When it began, as "2026-12-21 06:10 UTC". It is not in results.json.
  // Of `explore`: how many events it played, and by group how often each thing came up.
  std::optional<std::uint64_t> events;
  std::map<std::string, std::map<std::string, std::uint64_t>> covered;

  [[nodiscard]] std::size_t count(Outcome outcome) const;
  // The target was tried, and came up in no scenario.
  [[nodiscard]] bool never_started() const;
  // 0, 1 or 2, as the command line's contract has it.
  [[nodiscard]] int exit_status() const;
};

}  // namespace pathproof
