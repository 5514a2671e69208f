#include "harness/generate/narrowing.h"

#include <gtest/gtest.h>

namespace pathproof {
namespace {

struct Narrowed {
  Changes cause;
  std::size_t runs = 0;
};

Narrowed narrowed(const Changes& needed, const std::vector<Changes>& suspects = {}) {
  Narrowing narrowing(changes_from("encoding family"), suspects);
  std::size_t runs = 0;
  for (; const auto tried = narrowing.next(); ++runs) {
    narrowing.learn(*tried, std::ranges::includes(*tried, needed));
  }
  return {narrowing.cause(), runs};
}

TEST(Narrowing, FindsAnyOneChangeInAFewRuns) {
  for (const Change change : changes_from("encoding family")) {
    EXPECT_EQ(narrowed({change}).cause, Changes{change});
    EXPECT_LE(narrowed({change}).runs, 7U);
  }
}

TEST(Narrowing, FindsChangesThatFailOnlyTogether) {
  const Changes together = changes_from("other-family prefix-before reserved-bits");
  EXPECT_EQ(narrowed(together).cause, together);
}

TEST(Narrowing, TriesWhatMatteredElsewhereFirst) {
  const Changes cause{Change::trailing_bits};
  EXPECT_EQ(narrowed(cause, {{Change::split_writes}, cause}).runs, 1U);
  EXPECT_EQ(narrowed(cause, {{Change::odd_lengths}}).cause, cause);
}

TEST(Narrowing, NamesNothingIfTheFailureDoesNotComeAgain) {
  const Narrowed found = narrowed({Change::split_writes});
  EXPECT_TRUE(found.cause.empty());
  EXPECT_EQ(found.runs, 1U);
}

}  // namespace
}  // namespace pathproof
