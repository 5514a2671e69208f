#include "harness/judge/testing.h"

namespace pathproof {
namespace {

std::string after_offer(const std::string& checks) {
  return R"(<announce from="a" $P/>)" + checks;
}

std::string none_at_z(const std::string& attributes = R"(requirement="must")") {
  return after_offer(R"(<expect-none from="t" to="z" $P )" + attributes + "/>");
}

std::string route_at_z(const std::string& attributes) {
  return after_offer(R"(<expect from="t" to="z" $P )" + attributes + "/>");
}

constexpr const char* session_up =
    R"(<expect-session at="t" with="a" state="up" requirement="other"/>)";

// The target is given the route by a, and passes it on with this path unless that is null.
std::string outcome_when_passed_on(const std::string& steps, const char* path,
                                   JudgeOptions options = {}) {
  TestWire wire(steps, options);
  wire.announce(TestWire::from_a, "1");
  if (path != nullptr) {
    wire.announce(TestWire::to_z, path);
  }
  return summary_of(wire.judged());
}

TEST(Judge, ARuleIsKeptOrBrokenAsTheWireShows) {
  EXPECT_EQ(outcome_when_passed_on(none_at_z(), nullptr), "pass: must kept");
  EXPECT_EQ(outcome_when_passed_on(none_at_z(), "5 1"), "fail: must broken");
}

TEST(Judge, AChecksLevelIsThatOfItsStrictestRule) {
  const auto citing = [](const char* ids, JudgeOptions options = {}) {
    return outcome_when_passed_on(none_at_z(fmt::format(R"(requirement="{}")", ids)), "5 1",
                                  options);
  };
  EXPECT_EQ(citing("should must"), "fail: must broken, should broken");
  EXPECT_EQ(citing("should"), "warning: should broken");
  EXPECT_EQ(citing("should", {.strict = true}), "fail: should broken");
  EXPECT_EQ(citing("may should"), "warning: may unsupported, should broken");
  EXPECT_EQ(citing("may", {.strict = true}), "unsupported: may unsupported");
  EXPECT_EQ(citing("should operator"), "warning: should broken");
  EXPECT_EQ(citing("operator"), "fail: ");
  EXPECT_EQ(citing("advice"), "warning: ");
}

TEST(Judge, ARuleThatIsOnlyShownGetsCreditAndNoBlame) {
  const std::string steps = none_at_z(R"(requirement="should" also-shows="must")");
  EXPECT_EQ(outcome_when_passed_on(steps, nullptr), "pass: must kept, should kept");
  EXPECT_EQ(outcome_when_passed_on(steps, "5 1"), "warning: must not-observed, should broken");
}

TEST(Judge, RulesOnWhatIsSentNeedSomethingSent) {
  const std::string steps = route_at_z(R"(secure-path="5 1" requirement="signer should")");
  EXPECT_EQ(outcome_when_passed_on(steps, "5 1"), "warning: should broken, signer not-observed");
  EXPECT_EQ(outcome_when_passed_on(steps, nullptr), "fail: should broken, signer not-observed");
  EXPECT_EQ(outcome_when_passed_on(route_at_z(R"(requirement="sender")"), nullptr),
            "fail: sender not-observed");

  TestWire wire(steps);
  wire.announce(TestWire::to_z, parse_secure_path("5*2 1"));
  EXPECT_EQ(summary_of(wire.judged()), "fail: should broken, signer broken");
}

TEST(Judge, OnlyAnUnsignedRouteBreaksARuleToStaySigned) {
  const std::string steps = route_at_z(R"(secure-path="5 1" requirement="forwarder signer")");
  EXPECT_EQ(outcome_when_passed_on(steps, "5 1"), "warning: forwarder broken, signer not-observed");
  EXPECT_EQ(outcome_when_passed_on(steps, nullptr),
            "fail: forwarder not-observed, signer not-observed");

  TestWire wire(steps);
  wire.announce(TestWire::to_z, parse_secure_path("5*2 1"));
  EXPECT_EQ(summary_of(wire.judged()), "fail: forwarder not-observed, signer broken");
}

TEST(Judge, AnExcuseEarnsNoCredit) {
  const std::string steps = after_offer(R"(<either requirement="must">
      <expect from="t" to="z" $P as-path="5 1"/>
      <expect-none from="t" to="z" $P excuses="true"/></either>)");
  EXPECT_EQ(outcome_when_passed_on(steps, "5 1"), "pass: must kept");
  EXPECT_EQ(outcome_when_passed_on(steps, nullptr), "pass: must not-observed");
  EXPECT_EQ(outcome_when_passed_on(steps, "5 5 1"), "fail: must broken");
}

TEST(Judge, ARuleBindsOnlyItsVersionsOfRtr) {
  const auto speaking = [](std::uint8_t version) {
    TestWire wire(R"(<expect-rtr at="t" error="any" requirement="rtr-0 rtr-1"/>)");
    wire.query_cache(version);
    return summary_of(wire.judged());
  };
  EXPECT_EQ(speaking(0), "fail: rtr-0 broken, rtr-1 not-binding");
  EXPECT_EQ(speaking(1), "warning: rtr-0 not-binding, rtr-1 broken");
  EXPECT_EQ(speaking(2), "unsupported: rtr-0 not-binding, rtr-1 not-binding");
}

TEST(Judge, ACheckOnASimulatedRouterBlamesNobody) {
  EXPECT_EQ(outcome_when_passed_on(after_offer(R"(<expect-none from="a" to="t" $P
                                                  requirement="must"/>)"),
                                   nullptr),
            "fail: ");
}

TEST(Judge, AResetIsBookedOnceAndCutsOffTheChecksOnRoutes) {
  TestWire wire(none_at_z() + R"(<expect-verdict at="t" from="a" $P bgpsec="not-valid"
                                 requirement="must"/>)" +
                session_up);
  wire.announce(TestWire::from_a, "1");
  wire.reset(TestWire::to_a);
  EXPECT_EQ(summary_of(wire.judged(0)), "fail, cut off: must not-observed");
  EXPECT_EQ(summary_of(wire.judged(1)), "fail, cut off: must not-observed");
  EXPECT_EQ(summary_of(wire.judged(2)), "fail: other broken");

  wire.next_step();
  EXPECT_EQ(summary_of(wire.judged(2)), "fail, cut off: other not-observed");
  ASSERT_EQ(wire.judge().findings().size(), 1);
  EXPECT_EQ(wire.judge().findings()[0].kind, "session");
}

TEST(Judge, ARouteThatStandsIsJudgedThoughAnotherSessionIsLost) {
  TestWire wire(none_at_z());
  wire.announce(TestWire::from_a, "1");
  wire.announce(TestWire::to_z, "5 1");
  wire.reset(TestWire::from_b.twin());
  EXPECT_EQ(summary_of(wire.judged()), "fail: must broken");
}

TEST(Judge, ASessionThatCameBackDidNotStayUp) {
  TestWire wire(session_up);
  wire.reset(TestWire::to_a);
  wire.establish(0);
  EXPECT_EQ(summary_of(wire.judged()), "fail: other broken");
}

TEST(Judge, ASessionThatTheNeighbourEndsShowsNoRuleBroken) {
  TestWire wire(session_up);
  wire.reset(TestWire::from_a);
  EXPECT_EQ(summary_of(wire.judged()), "fail: other not-observed");
}

TEST(Judge, AnAbsenceEarnsCreditOnlyIfTheRouteWasOffered) {
  EXPECT_EQ(summary_of(TestWire(none_at_z()).judged()), "pass: must not-observed");

  const std::string mistyped =
      after_offer(R"(<expect-none from="t" to="z" prefix="192.0.3.0/24" requirement="must"/>)");
  EXPECT_EQ(outcome_when_passed_on(mistyped, "5 1"), "warning: must not-observed");
  EXPECT_EQ(outcome_when_passed_on(mistyped, "5 1", {.strict = true}), "fail: must not-observed");
}

TEST(Judge, AWithdrawalOfWhatWasNeverPassedOnIsNotObserved) {
  EXPECT_EQ(outcome_when_passed_on(after_offer(R"(<expect-withdrawn from="t" to="z" $P
                                                  requirement="must"/>)"),
                                   nullptr),
            "fail: must not-observed");
}

TEST(Judge, DroppingABadRouteUnaskedShowsNoWrongVerdict) {
  const auto expecting = [](const char* verdict) {
    return outcome_when_passed_on(
        after_offer(fmt::format(
            R"(<expect-verdict at="t" from="a" $P origin="{}" requirement="must"/>)", verdict)),
        nullptr);
  };
  EXPECT_EQ(expecting("invalid"), "fail: must not-observed");
  EXPECT_EQ(expecting("valid"), "fail: must broken");
}

TEST(Judge, SilenceComesWithAdviceAndAWrongAnswerWithout) {
  TestWire wire(route_at_z(R"(as-path="5 1")"), {.lag_ms = 700});
  wire.announce(TestWire::from_a, "1");
  EXPECT_THAT(wire.judged().note, testing::AllOf(HasSubstr("700 ms"), HasSubstr("lag-ms")));
  wire.announce(TestWire::to_z, "5 5 1");
  EXPECT_EQ(wire.judged().note, "");
  wire.next_step();
  EXPECT_THAT(wire.judged().note, HasSubstr("lag-ms"));
}

TEST(Judge, OnlyAPassOnAFreshMessageStandsWithoutTheWatch) {
  TestWire wire(route_at_z("") + R"(<expect-none from="t" to="b" $P/>)");
  const auto stands = [&](std::size_t index) {
    return wire.judge().first_look(wire.check(index), wire.snapshot()).stands;
  };
  wire.announce(TestWire::from_a, "1");
  wire.announce(TestWire::to_z, "5 1");
  EXPECT_TRUE(stands(0));
  EXPECT_FALSE(stands(1));
  wire.next_step();
  EXPECT_FALSE(stands(0));
}

void leak_and_take_back(TestWire& wire) {
  wire.announce(TestWire::from_a, "1");
  wire.announce(TestWire::to_z, "5 1");
  wire.withdraw(TestWire::to_z);
}

TEST(Transients, ARoutePassedOnAndTakenBackFails) {
  TestWire wire(none_at_z());
  leak_and_take_back(wire);
  EXPECT_EQ(summary_of(wire.judged()), "fail: must broken");
  EXPECT_THAT(wire.judged().observed, HasSubstr("as-path 5 1, and then taken back"));

  wire.next_step(false);
  EXPECT_EQ(summary_of(wire.judged()), "fail: must broken");
}

TEST(Transients, DeferredValidationIsNotedWhereItIsAllowed) {
  TestWire wire(none_at_z(R"(requirement="must" may-defer="true")"));
  leak_and_take_back(wire);
  EXPECT_EQ(summary_of(wire.judged()), "pass: must kept");
  EXPECT_THAT(wire.judged().note, HasSubstr("deferred"));
}

TEST(Transients, ABadRouteMayNotBrieflyReplaceAGoodOne) {
  TestWire wire(route_at_z(R"(as-path="5 2 7" requirement="must")"));
  wire.announce(TestWire::from_b, "2 7");
  wire.announce(TestWire::to_z, "5 2 7");
  wire.next_step();
  wire.announce(TestWire::from_a, "1");
  EXPECT_EQ(summary_of(wire.judged()), "pass: must kept");
  wire.announce(TestWire::to_z, "5 1");
  wire.announce(TestWire::to_z, "5 2 7");
  EXPECT_EQ(summary_of(wire.judged()), "fail: must broken");
}

TEST(Transients, AWithdrawalThatSomethingCausedIsNone) {
  const std::vector<std::function<void(TestWire&)>> causes{
      [](TestWire& wire) { wire.next_step(false); },
      [](TestWire& wire) { wire.withdraw(TestWire::from_a); },
      [](TestWire& wire) { wire.announce(TestWire::from_a, "1 1"); },
      [](TestWire& wire) {  // A better route, which z is not to have.
        wire.announce(TestWire::from_b, "2");
        wire.announce(TestWire::to_observer, "5 2");
      }};
  for (const auto& cause : causes) {
    TestWire wire(none_at_z());
    wire.announce(TestWire::from_a, "1");
    wire.announce(TestWire::to_z, "5 1");
    cause(wire);
    wire.withdraw(TestWire::to_z);
    EXPECT_EQ(summary_of(wire.judged()), "pass: must kept");
  }
}

TEST(Transients, SeveralRoutesThatAreAllRejectedLeaveNoExcuse) {
  TestWire wire(none_at_z());
  wire.announce(TestWire::from_b, "2");
  leak_and_take_back(wire);
  EXPECT_EQ(summary_of(wire.judged()), "fail: must broken");
}

TEST(Transients, AWithdrawalBeforeItsCauseEarnsNoCredit) {
  TestWire wire(after_offer(R"(<expect-withdrawn from="t" to="z" $P requirement="must"/>)"));
  leak_and_take_back(wire);
  wire.next_step();
  wire.withdraw(TestWire::from_a);
  EXPECT_EQ(summary_of(wire.judged()), "fail: must not-observed");
}

TEST(WireState, ARepeatIsNoChange) {
  TestWire wire(none_at_z());
  wire.announce(TestWire::to_z, "5 1");
  const std::size_t before = wire.snapshot().wire.changes();
  wire.announce(TestWire::to_z, "5 1");
  EXPECT_EQ(wire.snapshot().wire.changes(), before);
  wire.announce(TestWire::to_z, "5 2");
  EXPECT_GT(wire.snapshot().wire.changes(), before);
}

}  // namespace
}  // namespace pathproof
