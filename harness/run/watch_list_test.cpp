#include "harness/run/watch_list.h"

#include "speakers/wire/testing.h"

namespace pathproof {
namespace {

Step announcing(const char* prefix, std::vector<Fault> faults = {}) {
  return Announce{{}, parse_prefix(prefix), Forgery{.faults = std::move(faults)}};
}

Step checking(Condition condition) {
  return Check{.alternatives = {std::move(condition)}};
}

WatchList list_of(const std::vector<Step>& steps) {
  WatchList list;
  for (const Step& step : steps) {
    list.add(step);
  }
  return list;
}

TEST(WatchList, NothingWaitsOnAQuietNetwork) {
  EXPECT_FALSE(WatchList().must_wait_before(announcing("192.0.2.0/24")));
  EXPECT_FALSE(WatchList().must_wait_before(UpdateRpki{}));
}

TEST(WatchList, OnlyStepsOnOtherPrefixesShareAWait) {
  const WatchList list = list_of({announcing("192.0.2.0/24")});
  EXPECT_FALSE(list.must_wait_before(announcing("198.51.100.0/24")));
  EXPECT_TRUE(list.must_wait_before(announcing("192.0.2.0/24")));
  EXPECT_TRUE(list.must_wait_before(Withdraw{{}, parse_prefix("192.0.2.0/24")}));
  EXPECT_TRUE(list.must_wait_before(UpdateRpki{}));
  EXPECT_TRUE(list.must_wait_before(SetSession{}));
  EXPECT_TRUE(list_of({UpdateRpki{}}).must_wait_before(announcing("192.0.2.0/24")));
}

TEST(WatchList, ACheckIsWatchedBeforeAStepCanHideIt) {
  const WatchList absence = list_of({checking(ExpectNone{{}, parse_prefix("192.0.2.0/24")})});
  EXPECT_TRUE(absence.must_wait_before(announcing("192.0.2.0/24")));
  EXPECT_FALSE(absence.must_wait_before(announcing("198.51.100.0/24")));
  EXPECT_TRUE(absence.must_wait_before(announcing("198.51.100.0/24", {{FaultKind::no_block}})));
  EXPECT_TRUE(list_of({checking(ExpectSession{})}).must_wait_before(announcing("192.0.2.0/24")));
}

TEST(WatchList, ASecondPrefixInAnUpdateCounts) {
  const Fault second{.kind = FaultKind::second_prefix, .prefix = parse_prefix("198.51.100.0/24")};
  EXPECT_TRUE(list_of({announcing("192.0.2.0/24", {second})})
                  .must_wait_before(announcing("198.51.100.0/24")));
}

}  // namespace
}  // namespace pathproof
