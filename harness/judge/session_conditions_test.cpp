#include "harness/judge/testing.h"
#include "speakers/wire/refresh.h"

namespace pathproof {
namespace {

TEST(ExpectRefresh, CountsARequestOfThatFamilyAfterTheLatestSteps) {
  TestWire wire(R"(<expect-refresh from="t" to="a" sent="false" requirement="must"/>
                   <expect-refresh from="t" to="a" family="ipv4" requirement="must"/>)");
  wire.send(TestWire::to_a, encode_route_refresh(Family::ipv4));
  EXPECT_EQ(summary_of(wire.judged(0)), "fail: must broken");
  EXPECT_EQ(summary_of(wire.judged(1)), "pass: must kept");

  wire.next_step(false);
  EXPECT_EQ(summary_of(wire.judged(0)), "pass: must kept");
  wire.send(TestWire::to_a, encode_route_refresh(Family::ipv6));
  EXPECT_EQ(summary_of(wire.judged(1)), "fail: must broken");

  wire.next_step(false);
  wire.reset(TestWire::from_a);
  EXPECT_EQ(summary_of(wire.judged(0)), "fail: must not-observed");
}

TEST(ExpectResent, TellsARouteThatWasSentAgainFromOneThatStood) {
  TestWire wire(R"(<announce from="a" $P/> <expect from="t" to="z" $P resent="true"/>
                   <expect from="t" to="z" $P resent="false"/>)");
  wire.announce(TestWire::to_z, "5 1");
  wire.next_step(false);
  EXPECT_EQ(wire.judged(0).outcome, Outcome::fail);
  EXPECT_EQ(wire.judged(1).outcome, Outcome::pass);

  wire.announce(TestWire::to_z, "5 1");
  EXPECT_EQ(wire.judged(0).outcome, Outcome::pass);
  EXPECT_EQ(wire.judged(1).outcome, Outcome::fail);
}

TEST(TimeSteps, AWaitIsInSecondsToThreePlaces) {
  const auto waited = [](const char* seconds) {
    const Scenario scenario = test_scenario(fmt::format(
        R"(<wait seconds="{}"/> <expect-session at="t" with="a" state="up"/>)", seconds));
    return scenario.steps_of<Wait>().at(0)->time.count();
  };
  EXPECT_EQ(waited("2"), 2000);
  EXPECT_EQ(waited("1.5"), 1500);
  EXPECT_EQ(waited("0.001"), 1);
  for (const char* bad : {"0", "-1", "1.0001", "86401", "1s", "1.2.3"}) {
    EXPECT_THAT(error_of([&] { waited(bad); }), HasSubstr("is not a number of seconds")) << bad;
  }
}

TEST(TimeSteps, ARefreshIsAskedOnlyOfARouterThatOffersIt) {
  EXPECT_THAT(
      error_of([] { test_scenario(R"(<request-refresh from="a" to="t" family="ipv4"/>)"); }),
      HasSubstr("needs route-refresh"));
}

}  // namespace
}  // namespace pathproof
