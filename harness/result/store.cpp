#include "harness/result/store.h"

#include "speakers/wire/json_optional.h"

namespace pathproof {

using nlohmann::json;

// NOLINTBEGIN(misc-use-internal-linkage): found by argument-dependent look-up
void to_json(json& out, Outcome outcome) {
  out = to_string(outcome);
}
void from_json(const json& in, Outcome& outcome) {
  const auto parsed = parse_keyword<Outcome>(in.get<std::string>());
  if (!parsed) {
    throw std::invalid_argument(in.dump() + " is not an outcome");
  }
  outcome = *parsed;
}
// NOLINTEND(misc-use-internal-linkage)

// A member that a file lacks keeps its default, so that a later release can add members.
#define STORED NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE_WITH_DEFAULT
STORED(Mismatch, field, expected, observed)
STORED(Table, caption, head, rows)
STORED(Pointer, frame, link, tables)
STORED(CheckResult, file, line, case_line, requirements, on_target, outcome, subject, expected,
       observed, mismatches, reason, reproducer, known)
STORED(Finding, kind, outcome, subject, text, known)
STORED(TranscriptRouter, name, as, target)
STORED(TranscriptLink, lower, upper, relation)
STORED(TranscriptMessage, frame, from, to, summary, fields)
STORED(Transcript, seconds, routers, links, messages, messages_left_out, files)
STORED(LoadSample, seconds, sent, received)
STORED(LoadReport, routes, seconds, latency_ms, target_cpu_seconds, target_peak_mib,
       harness_cpu_seconds, harness_peak_mib, preparing_seconds, checking_seconds, pace, samples)
STORED(Result, id, title, description, file, profile, under_test, repetition, outcome, missing,
       checks, findings, flags, loads, log_tail, evidence, repeat)
STORED(TargetIdentity, name, version)
STORED(Run, pathproof, target, partner, lab, seed, strict, partial, shard, shards, selection)
#undef STORED

namespace {

constexpr int format = 1;
constexpr std::size_t max_stored_size = 512 * mebibyte;

std::string dumped(const json& value, int indent) {
  return value.dump(indent, ' ', false, json::error_handler_t::replace) + "\n";
}

json transcript_of(const Result& result) {
  json transcript = result.transcript;
  transcript["format"] = format;
  json& pointers = transcript["pointers"] = json::array();
  for (const CheckResult& check : result.checks) {
    pointers.push_back(check.pointer);
  }
  for (const Finding& finding : result.findings) {
    pointers.push_back(finding.pointer);
  }
  return transcript;
}

void restore_transcript(const json& transcript, Result& result) {
  result.transcript = transcript.get<Transcript>();
  std::size_t next = 0;
  for (CheckResult& check : result.checks) {
    check.pointer = transcript.at("pointers").at(next++).get<Pointer>();
  }
  for (Finding& finding : result.findings) {
    finding.pointer = transcript.at("pointers").at(next++).get<Pointer>();
  }
}

template <class Use>
void read_json(const fs::path& path, Use use) {
  try {
    const json document = json::parse(load_source(path, max_stored_size)->text);
    if (document.at("format") != format) {
      throw std::invalid_argument(
          fmt::format("this Pathproof reads format {}, not {}", format, document["format"].dump()));
    }
    use(document);
  } catch (const InputError&) {
    throw;
  } catch (const std::exception& error) {
    throw file_error(path, error.what());
  }
}

bool stays_inside(const fs::path& relative) {
  return relative.is_relative() && std::ranges::count(relative, "..") == 0;
}

}  // namespace

std::string results_json(const Run& run) {
  json document = run;
  document["format"] = format;
  document["scenarios"] = run.results;
  for (json& result : document["scenarios"]) {
    for (json& check : result["checks"]) {
      const json& all = check["requirements"];
      check["requirement"] = all.empty() ? json() : json(all[0]);
    }
  }
  return dumped(document, 1);
}

std::string transcript_json(const Result& result) {
  return dumped(transcript_of(result), -1);
}

Run load_run(const fs::path& folder) {
  Run run;
  read_json(folder / "results.json", [&](const json& document) {
    run = document.get<Run>();
    run.results = document.at("scenarios").get<std::vector<Result>>();
    if (run.shard < 1 || run.shard > run.shards) {
      throw std::invalid_argument(fmt::format("there is no shard {}/{}", run.shard, run.shards));
    }
    for (const Result& result : run.results) {
      if (!stays_inside(result.evidence)) {
        throw std::invalid_argument(fmt::format("'{}' leads out of the folder", result.evidence));
      }
    }
  });

  for (Result& result : run.results) {
    if (const fs::path path = folder / result.evidence / "story.json"; fs::exists(path)) {
      read_json(path, [&](const json& transcript) { restore_transcript(transcript, result); });
    }
  }
  return run;
}

std::string pack(const Result& result) {
  return dumped({json(result), transcript_of(result)}, -1);
}

Result unpack(std::string_view packed) {
  const json both = json::parse(packed);
  Result result = both.at(0).get<Result>();
  restore_transcript(both.at(1), result);
  return result;
}

}  // namespace pathproof
