#include "harness/result/store.h"

#include "speakers/wire/json_optional.h"

namespace pathproof {

using nlohmann::json;

template <Keyworded Enum>
void keyword_from_json(const json& in, Enum& value) {
  const auto parsed = parse_keyword<Enum>(in.get<std::string>());
  if (!parsed) {
    throw std::invalid_argument(
        fmt::format("{} is not one of {}", in.dump(), joined(keywords_of<Enum>(), ", ")));
  }
  value = *parsed;
}

#define STORED_AS_KEYWORD(Enum)                                       \
  void to_json(json& out, Enum value) {                               \
    out = to_string(value);                                           \
  }                                                                   \
  void from_json(const json& in, std::type_identity_t<Enum>& value) { \
    keyword_from_json(in, value);                                     \
  }
STORED_AS_KEYWORD(Outcome)
STORED_AS_KEYWORD(RuleEvidence)
STORED_AS_KEYWORD(DrawnSignature)
STORED_AS_KEYWORD(Slope)
STORED_AS_KEYWORD(Attestation)
#undef STORED_AS_KEYWORD

// A member that a file lacks keeps its default, so that a later release can add members.
#define STORED NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE_WITH_DEFAULT
STORED(Mismatch, field, expected, observed)
STORED(Table, caption, head, rows)
STORED(DrawnSegment, as, pcount, confed, signature, added_by)
STORED(DrawnPath, segments, receiver, as_path, length)
STORED(RampHop, slope, attestation, decides)
STORED(DrawnRamps, verdict, downstream, receiver, path, hops)
STORED(Crossing, link, from, to, stands)
STORED(Pictures, expected, observed, received, ramps, way)
STORED(Pointer, frame, link, tables, pictures)
STORED(CheckResult, file, line, case_line, requirements, on_target, outcome, subject, expected,
       observed, mismatches, reason, reproducer, known, cut_off, rules, since, note)
STORED(Finding, kind, outcome, subject, text, known)
STORED(TranscriptRouter, name, as, target)
STORED(TranscriptLink, lower, upper, relation)
STORED(TranscriptMessage, frame, from, to, summary, fields)
STORED(TranscriptMigration, router, neighbour, old_as)
STORED(TranscriptStage, first_check, routers, links, migrations)
STORED(TranscriptAction, next_check, text)
STORED(Transcript, seconds, routers, links, messages, messages_left_out, files, stages, actions)
STORED(LoadSample, seconds, sent, received)
STORED(LoadReport, routes, seconds, latency_ms, target_cpu_seconds, target_peak_mib,
       harness_cpu_seconds, harness_peak_mib, preparing_seconds, checking_seconds, pace, samples)
STORED(VariantNote, of, changes, legend, fails_as_plain, cause, explanation, repeat)
STORED(Result, id, title, description, file, profile, under_test, repetition, outcome, missing,
       checks, findings, flags, loads, log_tail, evidence, repeat, since, started, variant)
STORED(TargetIdentity, name, version)
STORED(Run, catalogues, pathproof, target, partner, lab, seed, strict, varied, partial, shard,
       shards, selection, lag_ms, settings, kept_by_template, whole_suite, events, covered)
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

// A report follows these indexes, and a stored file may have been edited.
void check_indexes(const Result& result) {
  const auto require = [](bool holds, const char* what) {
    if (!holds) {
      throw std::invalid_argument(what);
    }
  };
  const auto check_links = [&](const auto& network) {
    for (const TranscriptLink& link : network.links) {
      require(std::max(link.lower, link.upper) < network.routers.size(), "a link has no router");
    }
  };

  const Transcript& transcript = result.transcript;
  check_links(transcript);
  for (const TranscriptStage& stage : transcript.stages) {
    check_links(stage);
    for (const TranscriptMigration& each : stage.migrations) {
      require(std::max(each.router, each.neighbour) < stage.routers.size(),
              "a migration has no router");
    }
  }
  for (const CheckResult& check : result.checks) {
    const Pictures& pictures = check.pointer.pictures;
    for (const Crossing& each : pictures.way) {
      require(
          transcript.routers.empty() || std::max(each.from, each.to) < transcript.routers.size(),
          "a way has no router");
    }
    require(!pictures.ramps || pictures.ramps->hops.size() + 1 == pictures.ramps->path.size(),
            "the hops of a ramp do not fit its path");
  }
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

// Results without `rules` have the same facts in other members.
void infer_rules(CheckResult& check) {
  constexpr std::array by_outcome{RuleEvidence::kept, RuleEvidence::broken,
                                  RuleEvidence::unsupported, RuleEvidence::broken,
                                  RuleEvidence::not_observed};
  check.cut_off = check.observed.starts_with("not observed: ");
  for (const std::string& id : check.on_target ? check.requirements : std::vector<std::string>()) {
    check.rules[id] = check.cut_off && went_wrong(check.outcome)
                          ? RuleEvidence::not_observed
                          : by_outcome.at(code(check.outcome));
  }
}

Result stored_result(const json& stored) {
  Result result = stored.get<Result>();
  for (std::size_t i = 0; i < result.checks.size(); ++i) {
    if (!stored.at("checks").at(i).contains("rules")) {
      infer_rules(result.checks[i]);
    }
  }
  return result;
}

void add_tally(const Tally& tally, json& document) {
  for (const RequirementTally& each : tally.requirements) {
    document["requirements"].push_back({{"id", each.requirement->id},
                                        {"standing", to_string(each.standing)},
                                        {"kept_by_template", each.kept_by_template}});
  }
  for (const SpecificationTally& each : tally.specifications) {
    document["specifications"].push_back(
        {{"name", each.name}, {"verdict", to_string(each.verdict)}});
  }
}

bool stays_inside(const fs::path& relative) {
  return relative.is_relative() && std::ranges::count(relative, "..") == 0;
}

}  // namespace

std::string results_json(const Run& run, const Catalogue& catalogue) {
  json document = run;
  document["format"] = format;
  document["scenarios"] = run.results;
  for (json& result : document["scenarios"]) {
    for (json& check : result["checks"]) {
      const json& all = check["requirements"];
      check["requirement"] = all.empty() ? json() : json(all[0]);
    }
  }
  add_tally(Tally(run, catalogue), document);
  return dumped(document, 1);
}

std::string transcript_json(const Result& result) {
  return dumped(transcript_of(result), -1);
}

std::string run_json(const Run& run) {
  return dumped({{"format", format}, {"date", run.date}}, 1);
}

Run load_run(const fs::path& folder) {
  Run run;
  read_json(folder / "results.json", [&](const json& document) {
    run = document.get<Run>();
    for (const json& stored : document.at("scenarios").get_ref<const json::array_t&>()) {
      run.results.push_back(stored_result(stored));
    }
    if (run.shard < 1 || run.shard > run.shards) {
      throw std::invalid_argument(fmt::format("there is no shard {}/{}", run.shard, run.shards));
    }
    for (const Result& result : run.results) {
      if (!stays_inside(result.evidence)) {
        throw std::invalid_argument(fmt::format("'{}' leads out of the folder", result.evidence));
      }
    }
  });

  if (const fs::path path = folder / "run.json"; fs::exists(path)) {
    read_json(path, [&](const json& document) { run.date = document.at("date"); });
  }
  for (Result& result : run.results) {
    if (const fs::path path = folder / result.evidence / "story.json"; fs::exists(path)) {
      read_json(path, [&](const json& transcript) {
        restore_transcript(transcript, result);
        check_indexes(result);
      });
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
