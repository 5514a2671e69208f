#include "harness/run/start_gate.h"

#include "harness/result/testing.h"

namespace pathproof {
namespace {

Result unstarted() {
  Result result = crashed_in("must");
  result.started = false;
  return result;
}

TEST(StartGate, ATargetThatNeverStartsLeavesOnlyErrors) {
  StartGate gate([](const Result&) { ADD_FAILURE() << "nothing may be released"; });
  gate.take(result_with({}, {}, {"aspa"}));
  EXPECT_FALSE(gate.in_doubt());
  gate.take(unstarted());
  EXPECT_TRUE(gate.in_doubt());

  const pathproof::Run run{.results = gate.close()};
  EXPECT_EQ(run.count(Outcome::error), 1);
  EXPECT_EQ(run.count(Outcome::fail), 0);
  EXPECT_TRUE(run.never_started());
  EXPECT_EQ(run.exit_status(), 2);
}

TEST(StartGate, OneStartReleasesEverything) {
  std::vector<Outcome> released;
  StartGate gate([&](const Result& result) { released.push_back(result.outcome); });
  gate.take(unstarted());
  gate.take(result_with({}));
  gate.take(unstarted());
  EXPECT_THAT(gate.close(), testing::IsEmpty());
  EXPECT_THAT(released, testing::ElementsAre(Outcome::fail, Outcome::pass, Outcome::fail));
}

}  // namespace
}  // namespace pathproof
