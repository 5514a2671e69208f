// The symptoms that wait to be looked into, and which of them is next.
#pragma once

#include "harness/explore/shrinker.h"

namespace pathproof::explore {

class SymptomQueue {
 public:
  // Only the shortest few of each rule are kept, so a faulty router cannot fill the memory.
  void add_batch(const History& history, const Played& played);
  void drop_explained_by(const std::vector<Cause>& known);
  void drop_all();

  // The shortest of the rule that has had the fewest turns, and then of the one that is broken most
  // often, as its fault hides the most. A rule has one turn at a time, as its other symptoms may
  // prove to be of the same fault.
  std::optional<Example> begin_turn();
  // A rule whose turns come to nothing is passed over for longer and longer.
  void end_turn(const std::string& rule, bool fruitful);

  [[nodiscard]] bool empty() const { return waiting_.empty(); }
  // How many were dropped unexplained.
  [[nodiscard]] std::size_t passed_over() const { return passed_over_; }

 private:
  struct Waiting {
    std::shared_ptr<const History> batch;
    Symptom symptom;
  };
  struct Turns {
    bool under_way = false;
    std::int64_t seen = 0;
    std::size_t had = 0;
    std::size_t in_vain = 0;
    std::size_t not_before = 0;  // A count of batches.
  };

  std::vector<Waiting> waiting_;        // The shortest first.
  std::map<std::string, Turns> turns_;  // By rule.
  std::size_t batches_ = 0;
  std::size_t passed_over_ = 0;
};

}  // namespace pathproof::explore
