#include "harness/explore/symptom_queue.h"

namespace pathproof::explore {
namespace {

constexpr std::size_t most_for_a_rule = 8;
constexpr std::size_t free_turns_in_vain = 2;
constexpr std::size_t batches_for_a_turn_in_vain = 4;

}  // namespace

void SymptomQueue::add_batch(const History& history, const Played& played) {
  ++batches_;
  for (const auto& [rule, count] : played.seen) {
    turns_[rule].seen += count;
  }

  const std::vector<Symptom>& symptoms = played.symptoms;
  const auto batch = symptoms.empty() ? nullptr : std::make_shared<const History>(history);
  for (const Symptom& symptom : symptoms) {
    waiting_.push_back({batch, symptom});
  }
  std::ranges::stable_sort(waiting_, {}, [](const Waiting& each) { return each.symptom.size; });

  std::map<std::string, std::size_t> counts;
  passed_over_ += std::erase_if(waiting_, [&](const Waiting& each) {
    const std::string& rule = each.symptom.cause.rule;
    return batches_ < turns_[rule].not_before || ++counts[rule] > most_for_a_rule;
  });
}

void SymptomQueue::drop_explained_by(const std::vector<Cause>& known) {
  std::erase_if(waiting_, [&](const Waiting& each) { return each.symptom.may_be_one_of(known); });
}

void SymptomQueue::drop_all() {
  passed_over_ += std::exchange(waiting_, {}).size();
}

std::optional<Example> SymptomQueue::begin_turn() {
  const auto next = std::ranges::min_element(waiting_, {}, [&](const Waiting& each) {
    const Turns& turns = turns_.at(each.symptom.cause.rule);
    return std::tuple(turns.under_way, turns.had, -turns.seen);
  });
  if (next == waiting_.end() ||
      std::exchange(turns_.at(next->symptom.cause.rule).under_way, true)) {
    return std::nullopt;
  }

  Example example{leading_to(next->symptom, *next->batch), next->symptom};
  waiting_.erase(next);
  return example;
}

void SymptomQueue::end_turn(const std::string& rule, bool fruitful) {
  Turns& turns = turns_.at(rule);
  turns.under_way = false;
  ++turns.had;
  if (!fruitful && ++turns.in_vain > free_turns_in_vain) {
    turns.not_before = batches_ + (turns.in_vain - free_turns_in_vain) * batches_for_a_turn_in_vain;
    passed_over_ += std::erase_if(
        waiting_, [&](const Waiting& each) { return each.symptom.cause.rule == rule; });
  }
}

}  // namespace pathproof::explore
