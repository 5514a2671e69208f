#include "harness/lab/testbed_plan.h"

#include "harness/judge/testing.h"
#include "harness/lab/router_plan.h"

namespace pathproof {
namespace {

constexpr std::size_t router_t = 3;

Testbed testbed_for(const Scenario& scenario, Manifest manifest) {
  const Target target{std::move(manifest)};
  return make_testbed(scenario, *scenario.topology, {nullptr, nullptr, nullptr, &target});
}

TEST(Testbed, AnObserverHasAnAsThatNoPathHas) {
  const Scenario scenario = test_scenario(
      R"(<announce from="a" $P as-path="1 64999 64998"/><expect from="t" to="z" $P/>)");
  const Testbed testbed = testbed_for(scenario, builtin_manifest());
  ASSERT_TRUE(testbed.display[router_t].to_observer);
  EXPECT_EQ(testbed.topology.router_at(testbed.display[router_t].to_observer->twin()).as,
            Asn{64997});
}

TEST(Testbed, ATargetThatCannotTagIsSetToDropWhatIsChecked) {
  const Scenario scenario = test_scenario(
      R"(<announce from="a" $P/><expect-verdict at="t" from="a" $P origin="invalid"/>)");
  const Testbed testbed = testbed_for(
      scenario, {.path = "m.xml", .verdicts_by_effect = {VerdictKind::origin, VerdictKind::aspa}});
  EXPECT_THAT(testbed.topology.routers[router_t].rejected,
              testing::ElementsAre(VerdictKind::origin));
  EXPECT_FALSE(testbed.topology.routers[router_t].bgpsec);
}

TEST(Testbed, OnlyASessionThatACheckExpectsToEndMayBeDown) {
  const Testbed testbed = testbed_for(test_scenario(R"(<expect-notification from="t" to="b"/>
    <expect-session at="t" with="a" state="up"/>)"),
                                      builtin_manifest());
  EXPECT_FALSE(testbed.may_be_down(0));
  EXPECT_TRUE(testbed.may_be_down(1));
}

TEST(Testbed, EveryLinkIsTappedOnceAtASimulatedEnd) {
  const Scenario scenario = test_scenario(R"(<expect-session at="t" with="a" state="up"/>)");
  const Testbed testbed = testbed_for(scenario, builtin_manifest());
  KeyStore keys(1);
  std::multiset<std::uint32_t> tapped;
  for (const RouterConfig& router :
       configure_routers(scenario, testbed, loopback_network(wiring_of(scenario, testbed)), keys)) {
    for (const SessionConfig& session : router.sessions) {
      if (session.tapped) {
        EXPECT_FALSE(testbed.on_target(session.id));
        tapped.insert(session.id.link);
      }
    }
  }
  EXPECT_THAT(tapped, testing::ElementsAre(0, 1, 2, 3));
}

}  // namespace
}  // namespace pathproof
