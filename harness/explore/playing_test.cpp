#include "harness/explore/playing.h"

#include <gmock/gmock.h>

#include "harness/history/inputs.h"
#include "harness/history/repair.h"
#include "harness/history/testing.h"

namespace pathproof::explore::samples {
namespace {

using ::testing::ElementsAre;
using ::testing::IsEmpty;

std::vector<std::uint32_t> rounds_with_a_wait(const History& history, Pace pace) {
  std::vector<std::uint32_t> rounds;
  for (std::uint32_t round = 1; round <= history.rounds(); ++round) {
    if (pace.waits_after(round, history)) {
      rounds.push_back(round);
    }
  }
  return rounds;
}

TEST(Pace, WaitsAtIntervalsAndAtTheEnd) {
  History history = among({Kind::customer});
  for (int round = 1; round <= 8; ++round) {
    then(history, announce(0, "64496"));
  }
  EXPECT_THAT(rounds_with_a_wait(history, {.every = 3, .last = 2}), ElementsAre(3, 6, 7, 8));
}

TEST(Pace, LetsRoutesSettleBeforeTheirNeighbourRestarts) {
  History history = among({Kind::customer, Kind::customer});
  then(history, announce(0, "64496"));
  then(history, announce(1, "64496"));
  then(history, SessionChange{1, SessionStep::close});
  EXPECT_THAT(rounds_with_a_wait(history, {}), IsEmpty());

  history.setup.neighbours[1].graceful_restart = true;
  EXPECT_THAT(rounds_with_a_wait(history, {}), ElementsAre(2));
  EXPECT_THAT(rounds_with_a_wait(repaired(shortcut_of(history)), {}), ElementsAre(1));
}

}  // namespace
}  // namespace pathproof::explore::samples
