#include "harness/explore/suspects.h"

#include <gtest/gtest.h>

namespace pathproof::explore {
namespace {

Symptom symptom_with(const char* rule, std::uint32_t size) {
  return {.cause = {rule, {}}, .size = size};
}

std::string next_of(Suspects& suspects) {
  const std::optional<Example> next = suspects.begin_turn();
  return next ? fmt::format("{} {}", next->symptom.cause.rule, next->symptom.size) : "none";
}

TEST(Suspects, TheShortestGoesFirstAndEachRuleHasOneTurnAtATime) {
  Suspects suspects;
  suspects.add_batch(
      {}, {.symptoms = {symptom_with("a", 5), symptom_with("b", 9), symptom_with("a", 2)}});
  EXPECT_EQ(next_of(suspects), "a 2");
  EXPECT_EQ(next_of(suspects), "b 9");
  EXPECT_EQ(next_of(suspects), "none");

  suspects.end_turn("a", true);
  suspects.add_batch({}, {.symptoms = {symptom_with("c", 30)}});
  EXPECT_EQ(next_of(suspects), "c 30");
  EXPECT_EQ(next_of(suspects), "a 5");
  EXPECT_TRUE(suspects.empty());
}

TEST(Suspects, TheCommonestGoesBeforeTheShortest) {
  Suspects suspects;
  const Played played{.symptoms = {symptom_with("rare", 1), symptom_with("common", 9)},
                      .seen = {{"rare", 2}, {"common", 300}}};
  suspects.add_batch({}, unpacked(packed(played)));
  EXPECT_EQ(next_of(suspects), "common 9");
}

TEST(Suspects, CountsWhatItHasNoRoomForButNotWhatIsExplained) {
  Suspects suspects;
  suspects.add_batch({}, {.symptoms = std::vector(20, symptom_with("a", 1))});
  EXPECT_EQ(suspects.passed_over(), 12);

  suspects.drop_explained_by({{"a", {}}});
  EXPECT_TRUE(suspects.empty());
  EXPECT_EQ(suspects.passed_over(), 12);
}

TEST(Suspects, ARuleThatLeadsNowhereRestsForSomeBatches) {
  Suspects suspects;
  std::string turns;
  for (int batch = 0; batch < 16; ++batch) {
    suspects.add_batch({}, {.symptoms = {symptom_with("a", 1)}});
    turns += suspects.begin_turn() ? 'x' : '.';
    if (turns.back() == 'x') {
      suspects.end_turn("a", false);
    }
  }
  EXPECT_EQ(turns, "xxx...x.......x.");
}

}  // namespace
}  // namespace pathproof::explore
