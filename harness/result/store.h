// Results as JSON. results.json has what is the same in every repeat of a run; run.json has the
// date, and each evidence folder has the rest in story.json.
#pragma once

#include "harness/files/source.h"
#include "harness/result/tally.h"

namespace pathproof {

std::string results_json(const Run& run, const Catalogue& catalogue);
std::string run_json(const Run& run);
std::string transcript_json(const Result& result);

// Reads a run's folder, with the transcripts that are there. Throws InputError.
Run load_run(const fs::path& folder);

// A whole result, for passing between processes.
std::string pack(const Result& result);
Result unpack(std::string_view packed);

}  // namespace pathproof
