#include "harness/explore/symptom_queue.h"

#include <gtest/gtest.h>

namespace pathproof::explore {
namespace {

Symptom symptom_with(const char* rule, std::uint32_t size) {
  return {.cause = {rule, {}}, .size = size};
}

std::string next_of(SymptomQueue& queue) {
  const std::optional<Example> next = queue.begin_turn();
  return next ? fmt::format("{} {}", next->symptom.cause.rule, next->symptom.size) : "none";
}

TEST(SymptomQueue, TheShortestGoesFirstAndEachRuleHasOneTurnAtATime) {
  SymptomQueue queue;
  queue.add_batch({},
                  {.symptoms = {symptom_with("a", 5), symptom_with("b", 9), symptom_with("a", 2)}});
  EXPECT_EQ(next_of(queue), "a 2");
  EXPECT_EQ(next_of(queue), "b 9");
  EXPECT_EQ(next_of(queue), "none");

  queue.end_turn("a", true);
  queue.add_batch({}, {.symptoms = {symptom_with("c", 30)}});
  EXPECT_EQ(next_of(queue), "c 30");
  EXPECT_EQ(next_of(queue), "a 5");
  EXPECT_TRUE(queue.empty());
}

TEST(SymptomQueue, TheCommonestGoesBeforeTheShortest) {
  SymptomQueue queue;
  const Played played{.symptoms = {symptom_with("rare", 1), symptom_with("common", 9)},
                      .seen = {{"rare", 2}, {"common", 300}}};
  queue.add_batch({}, unpacked(packed(played)));
  EXPECT_EQ(next_of(queue), "common 9");
}

TEST(SymptomQueue, CountsWhatItHasNoRoomForButNotWhatIsExplained) {
  SymptomQueue queue;
  queue.add_batch({}, {.symptoms = std::vector(20, symptom_with("a", 1))});
  EXPECT_EQ(queue.passed_over(), 12);

  queue.drop_explained_by({{"a", {}}});
  EXPECT_TRUE(queue.empty());
  EXPECT_EQ(queue.passed_over(), 12);
}

TEST(SymptomQueue, DropsWhatDependsOnAChangeThatProvesToBeMissed) {
  SymptomQueue queue;
  Symptom dependent = symptom_with("a", 1);
  dependent.rpki_rules = {"missed"};
  queue.add_batch({}, {.symptoms = {dependent, symptom_with("a", 2)}});

  queue.drop_explained_by({{"missed", {}}});
  EXPECT_EQ(next_of(queue), "a 2");
  EXPECT_TRUE(queue.empty());
}

TEST(SymptomQueue, ARuleThatLeadsNowhereRestsForSomeBatches) {
  SymptomQueue queue;
  std::string turns;
  for (int batch = 0; batch < 16; ++batch) {
    queue.add_batch({}, {.symptoms = {symptom_with("a", 1)}});
    turns += queue.begin_turn() ? 'x' : '.';
    if (turns.back() == 'x') {
      queue.end_turn("a", false);
    }
  }
  EXPECT_EQ(turns, "xxx...x.......x.");
}

}  // namespace
}  // namespace pathproof::explore
