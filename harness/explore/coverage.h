// What the histories that were played had in them, so that finding nothing means something.
#pragma once

#include "harness/history/model.h"
#include "harness/history/traits.h"

namespace pathproof::explore {

// By group, how often each thing came up.
using Coverage = std::map<std::string, std::map<std::string, std::uint64_t>>;

class CoverageCounter {
 public:
  void count(const Event& event, const Setup& setup, const Inputs& before);
  void count(const Outlook& before, const Outlook& after);
  void count_fresh_comparisons(std::size_t prefixes);
  void count_failed_fresh_copy();

  [[nodiscard]] Coverage totals() const;

 private:
  Coverage counts_;
  std::array<std::array<std::uint64_t, trait_count>, trait_count> pairs_{};
};

void add_to(Coverage& total, const Coverage& more);

// A few lines for the console. `possible` are the traits that the target could have been given.
std::string coverage_text(const Coverage& coverage, Traits possible);

}  // namespace pathproof::explore
