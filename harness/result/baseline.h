// What is known to be wrong with a target, so that only what is new fails a run.
#pragma once

#include "harness/files/source.h"
#include "harness/result/result.h"

namespace pathproof {

class Baseline {
 public:
  using Place = std::pair<std::string, std::string>;  // Scenario, and router under test.

  Baseline() = default;
  explicit Baseline(const fs::path& path);  // Throws InputError.

  [[nodiscard]] const std::string& target() const { return target_; }

  struct Failure {
    std::string scenario;
    std::size_t check = 0;  // Counted from 1; 0 for a finding.
    std::string finding;
  };
  [[nodiscard]] std::vector<Failure> failures() const;

  // A warning for each of the first entries that are for none of these places.
  [[nodiscard]] std::vector<std::string> unmatched(const std::set<Place>& places) const;

  // For a target whose manifest comes with Pathproof: a later release may declare more features in
  // it, so a scenario that was unsupported counts as new.
  void allow_for_new_features() { new_features_ = true; }

  // Marks the failures that are known, and flags what has changed in other ways. A failure in what
  // the suite did not test when the baseline was written is flagged, and counts as known.
  void apply(Result& result) const;

  // The baseline of this run. Reasons are kept, and so are the entries of scenarios it did not run.
  [[nodiscard]] std::string updated_by(const Run& run) const;

 private:
  struct Known {
    std::size_t check = 0;  // Counted from 1; 0 for a finding.
    std::string finding;
    std::string subject;   // If given, it must match.
    std::string observed;  // Likewise.
    std::string reason;
  };
  struct Entry {
    bool unsupported = false;
    std::vector<Known> failures;
    Location at;
  };

  [[nodiscard]] Entry listed_for(const Result& result) const;
  [[nodiscard]] Entry listed_at(const Place& place) const;
  static void mark_known(const Entry& entry, Result& result);
  void excuse_the_new(const Entry& entry, Result& result) const;
  [[nodiscard]] Entry entry_for(Result result) const;

  std::string target_;
  std::uint32_t suite_ = 1;  // The revision that it was written for.
  bool new_features_ = false;
  std::map<Place, Entry> entries_;
};

}  // namespace pathproof
