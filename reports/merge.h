// Stored runs, with their shards made whole.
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

}  // namespace pathproof
