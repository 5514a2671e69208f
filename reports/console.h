// A run's results on standard output.
#pragma once

#include "harness/result/result.h"
#include "harness/scenario/catalogue.h"

namespace pathproof {

// Prints each result as it comes, and on a terminal keeps a line of progress below them.
class Console {
 public:
  Console(const Catalogue& catalogue, fs::path out, std::size_t expected);

  void show(const Result& result, const TargetIdentity& target);
  // The verdicts, what is broken, and the settings. `finish` has these too.
  void show_overview(const Run& run) const;
  void finish(const Run& run);

 private:
  // A mismatch between the manifest and the wire is the same in every scenario.
  [[nodiscard]] bool repeats_mismatch(const Finding& finding);
  void print(const Result& result, const TargetIdentity& target);
  [[nodiscard]] std::string painted(std::string_view word, Outcome outcome) const;

  const Catalogue& catalogue_;
  fs::path out_;
  std::size_t expected_;
  std::size_t shown_ = 0;
  std::set<std::pair<std::string, Outcome>> mismatches_;
  bool terminal_;
  bool colour_;
};

}  // namespace pathproof
