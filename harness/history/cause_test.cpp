#include "harness/history/cause.h"

#include <gtest/gtest.h>

namespace pathproof::explore {
namespace {

TEST(Cause, ExplainsOnlyWhatHasAllThatItNeeds) {
  const Cause known{"rfc4271-9-replace", {Trait::replace, Trait::loop, Trait::ipv6}};
  EXPECT_TRUE(known.explains({known.rule, known.traits | Traits{Trait::reject}}));
  EXPECT_TRUE(known.explains({"rfc7606-7.1-origin " + known.rule, known.traits}));
  EXPECT_FALSE(known.explains({known.rule, {Trait::replace, Trait::reject, Trait::ipv6}}));
  EXPECT_FALSE(known.explains({known.rule, {Trait::replace, Trait::loop}}));
  EXPECT_FALSE(known.explains({"rfc4271-9-withdraw", known.traits}));
}

TEST(Cause, InACacheResetMayShowInAnyReload) {
  const Cause known{"8210bis-8.3-cache-reset", {Trait::cache_reset}};
  const Cause by_restart{known.rule, {Trait::cache_restart}};
  EXPECT_TRUE(known.explains(by_restart));
  EXPECT_TRUE(known.explains({known.rule, {Trait::cache_reconnect}}));
  EXPECT_FALSE(by_restart.explains(known));

  EXPECT_EQ(joined(traits_to_avoid({{"crash", known.traits}}, 1, 0).list()),
            "cache-reset cache-reconnect cache-restart");
}

TEST(Cause, IsOneFaultHoweverItComesToLight) {
  const Cause by_roa{"rfc4271-9-withdraw", {Trait::withdraw, Trait::roa_change, Trait::flap}};
  EXPECT_TRUE(by_roa.same_fault_as({by_roa.rule, {Trait::withdraw, Trait::aspa_change}}));

  const Cause inside{"rfc4271-9.2-advertise", {Trait::confederation}};
  EXPECT_FALSE(inside.same_fault_as({inside.rule, {Trait::route_server}}));
  EXPECT_FALSE(inside.same_fault_as({inside.rule, {}}));
}

TEST(Cause, IsOneFaultUnderRelatedRulesIfBothNeedTheSameFeature) {
  const Cause no_export{"rfc1997-no-export", {Trait::well_known}};
  EXPECT_TRUE(no_export.same_fault_as({"rfc1997-no-advertise", no_export.traits}));
  EXPECT_FALSE(no_export.same_fault_as({"rfc4271-9-replace", no_export.traits}));
  EXPECT_FALSE(no_export.explains({"rfc1997-no-advertise", no_export.traits}));

  const Cause reflected{"rfc4271-9-withdraw", {Trait::ibgp, Trait::reflector}};
  EXPECT_TRUE(reflected.same_fault_as({"rfc4271-9.1.2-select", reflected.traits}));
  EXPECT_FALSE(reflected.same_fault_as({"rfc4271-9.1.2-select", {Trait::ibgp}}));

  const Cause dropped{"rfc4271-9.2-advertise", {Trait::two_octet}};
  EXPECT_TRUE(dropped.same_fault_as({"rfc4271-9.1.2-select", dropped.traits}));
  EXPECT_FALSE(dropped.same_fault_as({"rfc4271-9-withdraw", dropped.traits}));

  const Traits stale{Trait::flap, Trait::graceful_restart};
  const Cause by_roa{"rfc6811-4-revalidate", stale | Traits{Trait::roa_change}};
  EXPECT_TRUE(by_roa.same_fault_as({"aspa-5.2-authorized", stale | Traits{Trait::aspa_change}}));
  EXPECT_FALSE(by_roa.same_fault_as({"aspa-5.2-authorized", {Trait::aspa_change}}));
  EXPECT_FALSE((Cause{by_roa.rule, {}}.same_fault_as({"aspa-5.2-authorized", {}})));
}

TEST(Cause, CanBeReadBackFromItsId) {
  const Cause cause{"rfc8210-8.3-cache-reset rfc6810-6.3-cache-reset",
                    {Trait::origin, Trait::cache_reset, Trait::ipv6}};
  EXPECT_EQ(cause.scenario_id(), "found/rfc8210-8.3-cache-reset/cache-reset/ipv6");
  EXPECT_TRUE(cause_in_id(cause.scenario_id()).value().explains(cause));
  EXPECT_FALSE(cause_in_id("rfc6811/changes"));
  EXPECT_FALSE(cause_in_id("found/by/a/person"));
}

TEST(Cause, IsAlwaysAvoidedIfItEndsTheLabAndOtherwiseAtTimes) {
  const Cause crash{"crash", {Trait::origin, Trait::whole_family}};
  const Cause stale{"rfc6811-4-revalidate", {}};
  std::set<bool> stale_avoided;
  for (std::size_t batch = 0; batch < 20; ++batch) {
    const Traits avoided = traits_to_avoid({crash, stale}, 1, batch);
    EXPECT_TRUE(avoided.has(Trait::whole_family));
    EXPECT_FALSE(avoided.has(Trait::origin));
    stale_avoided.insert(avoided.has(Trait::roa_change));
  }
  EXPECT_EQ(stale_avoided.size(), 2);
}

}  // namespace
}  // namespace pathproof::explore
