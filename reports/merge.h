// Many runs: shards into one, and one against another.
#pragma once

#include "harness/files/source.h"
#include "harness/result/result.h"

namespace pathproof {

struct StoredRun {
  Run run;
  std::vector<fs::path> folders;  // For each result, the folder that its evidence is in.
};

// Shards of one run become that run. Throws InputError if a shard is missing or given twice.
std::vector<StoredRun> load_and_merge(const std::vector<fs::path>& folders);

// By id, then place, then repetition.
bool comes_before(const Result& one, const Result& other);

struct Change {
  std::string label;
  const Result* before = nullptr;  // Null if the run does not have it.
  const Result* after = nullptr;
  std::string what;
};

// The results whose outcome differs, or that fail in another way.
std::vector<Change> changes_between(const Run& before, const Run& after);

}  // namespace pathproof
