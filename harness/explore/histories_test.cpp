// Drawing, writing and shrinking, which need the loader and the target's fit but no lab.
#include <gmock/gmock.h>

#include <ranges>

#include "harness/explore/diagnosis.h"
#include "harness/explore/shrinker.h"
#include "harness/explore/testing.h"
#include "harness/history/drawing.h"
#include "harness/history/repair.h"
#include "harness/history/scenario_text.h"
#include "harness/history/simplify.h"
#include "harness/run/target_fit.h"

namespace pathproof::explore {
namespace {

using samples::shipped_catalogue;

std::string bare_text(const History& history) {
  return scenario_text(history, {}, {});
}

TEST(Drawing, FollowsTheSeedAndTheNumberAlone) {
  const auto text = [](std::uint64_t seed, std::size_t number) {
    return bare_text(draw_history(builtin_manifest(), {seed, number, 4, 60}));
  };
  EXPECT_EQ(text(1, 2), text(1, 2));
  EXPECT_NE(text(1, 2), text(2, 2));
  EXPECT_NE(text(1, 2), text(1, 3));
}

TEST(Drawing, GivesEachShippedTargetScenariosThatItCanRun) {
  const fs::path folder = fs::path(PATHPROOF_SOURCE) / "harness/targets/manifests";
  for (const char* name : {"reference", "bird2", "openbgpd", "frr", "gobgp", "quagga-srx",
                           "bird6-bgpsec", "frr-bgpsec"}) {
    const Manifest manifest = load_manifest(folder / fmt::format("{}.xml", name), folder);
    for (std::size_t number = 0; number < 12; ++number) {
      const History history = draw_history(manifest, {1, number, 1 + number % 3, 50});
      EXPECT_EQ(history.length(), 50);
      EXPECT_THAT(
          lacking(manifest, scenario_of(history, shipped_catalogue()), 0, shipped_catalogue()),
          ::testing::IsEmpty())
          << name << " " << number;
    }
  }
}

TEST(Drawing, ReachesEveryTraitAndCanAvoidEach) {
  Traits reached;
  for (std::size_t number = 0; number < 2 * trait_count; ++number) {
    const auto avoided = static_cast<Trait>(number % trait_count);
    const Traits traits = traits_of(draw_history(
        builtin_manifest(), {1, number, number < trait_count ? 1U : 6U, 90, {avoided}}));
    EXPECT_FALSE(traits.has(avoided)) << to_string(avoided);
    reached = reached | traits;
  }
  EXPECT_EQ(joined((Traits::between(Trait::origin, Trait::encodings) - reached).list()), "");
}

TEST(Drawing, LetsNeighboursShareAnOldAs) {
  std::size_t shared = 0;
  for (std::size_t number = 0; number < 20; ++number) {
    std::set<Asn> old_ases;
    const History history = draw_history(builtin_manifest(), {1, number, 1, 1});
    for (const Neighbour& each : history.setup.neighbours) {
      shared += each.migration && !old_ases.insert(each.migration->local_as).second ? 1 : 0;
    }
  }
  EXPECT_GT(shared, 0);
}

TEST(Drawing, EndsEarlyWhereLittleCanHappen) {
  const Traits avoided{Trait::replace, Trait::withdraw, Trait::origin, Trait::aspa, Trait::bgpsec};
  const History history = draw_history(builtin_manifest(), {1, 0, 8, 200, avoided});
  std::size_t refreshes = 0;
  for_each<SessionChange>(history.events, [&](const SessionChange& change) {
    refreshes += change.step == SessionStep::refresh ? 1 : 0;
  });
  EXPECT_LT(history.length(), 200);
  EXPECT_EQ(refreshes, 4);
}

TEST(Simplifying, LeavesAScenarioThatLoads) {
  for (std::size_t number = 0; number < 2; ++number) {
    const History history = draw_history(builtin_manifest(), {2, number, 1, 14});
    for (const Simplification& simplification : simplifications()) {
      History together = history;
      const std::vector<Edit> edits = simplification.edits(history);
      for (const Edit& edit : std::views::reverse(edits)) {
        History alone = history;
        edit(alone);
        edit(together);
        EXPECT_NO_THROW(scenario_of(repaired(alone), shipped_catalogue()))
            << bare_text(repaired(alone));
      }
      EXPECT_NO_THROW(scenario_of(repaired(together), shipped_catalogue()));
    }
  }
}

TEST(KnownFaults, APrefixDependsOnlyOnChangesThatHaveAPartInItsVerdicts) {
  using namespace samples;
  History history = among({Kind::customer});
  then(history, announce(0, "64496"));
  then(history, RpkiEdit{true, Aspa{{Asn{64499}, {}}, {as_zero}}});
  EXPECT_THAT(rpki_rules_behind(history, prefix), ::testing::IsEmpty());

  then(history, roa_for(origin));
  EXPECT_THAT(rpki_rules_behind(history, prefix), ::testing::ElementsAre("rfc6811-4-revalidate"));

  then(history, RouteChange{0, prefix, {}});
  EXPECT_THAT(rpki_rules_behind(history, prefix), ::testing::IsEmpty());
}

TEST(KnownFaults, AChangeWhileTheCacheWasAwayMayBeLostInAReload) {
  using namespace samples;
  History history = among({Kind::customer});
  then(history, RpkiEdit{true, Aspa{{origin, {}}, {as_zero}}});
  then(history, RpkiEdit{false, Aspa{{origin, {}}, {}}});
  history.events.push_back({history.rounds(), every_lane, CacheChange::reconnect});
  then(history, announce(0, "64496"));

  const Symptom sent{.cause = {"rfc4271-9-replace", traits_of(history)},
                     .rpki_rules = rpki_rules_behind(history, prefix)};
  const Symptom symptom =
      unpacked(packed({.symptoms = {sent}, .seen = {{sent.cause.rule, 1}}})).symptoms.at(0);
  EXPECT_TRUE(symptom.may_be_one_of({{"8210bis-8.3-cache-reset", {Trait::cache_reset}}}));
  EXPECT_FALSE(symptom.may_be_one_of({{"aspa-5.2-authorized", {Trait::graceful_restart}}}));
  EXPECT_FALSE(symptom.may_be_one_of({{"rfc6811-4-revalidate", {}}}));
}

// A router that goes wrong whenever a history has these traits.
Trial failing_with(Traits needed) {
  return [=](const std::vector<History>& histories) -> Task<Symptoms> {
    Symptoms symptoms;
    for (const History& history : histories) {
      const Symptom symptom{.cause = {"rule", traits_of(history)}, .round = history.rounds()};
      symptoms.push_back(needed.within(symptom.cause.traits) ? std::optional(symptom)
                                                             : std::nullopt);
    }
    co_return symptoms;
  };
}

TEST(Shrinking, LeavesOnlyWhatTheFaultNeeds) {
  const Traits needed{Trait::withdraw, Trait::ipv6};
  const History batch = draw_history(builtin_manifest(), {3, 0, 8, 120});
  ASSERT_TRUE(needed.within(traits_of(batch)));

  const Shrunk shrunk = shrink({batch, {}}, failing_with(needed), {}, [] { return false; }).take();
  const History& history = shrunk.example.history;
  EXPECT_FALSE(shrunk.leads_to);
  EXPECT_EQ(joined(traits_of(history).list()), joined(needed.list()));
  EXPECT_EQ(history.events.size(), 2);
  EXPECT_EQ(history.setup.neighbours.size(), 1);
  EXPECT_THAT(bare_text(history),
              ::testing::HasSubstr(
                  R"(<announce from="customer" prefix="2001:db8::/32" as-path="64501"/>)"));
}

TEST(Shrinking, DoesWithoutAnEmptyPathAndAReopeningThatOnlySetsTheScene) {
  using namespace samples;
  History history = among({Kind::ibgp});
  then(history, SessionChange{0, SessionStep::reopen, {.four_octet = false}});
  then(history, RouteChange{0, prefix, Offer()});
  then(history, RouteChange{0, prefix, {}});

  const Traits needed{Trait::withdraw, Trait::ibgp, Trait::two_octet};
  const Shrunk shrunk =
      shrink({repaired(history), {}}, failing_with(needed), {}, [] { return false; }).take();
  EXPECT_EQ(joined(traits_of(shrunk.example.history).list()), joined(needed.list()));
}

TEST(Shrinking, TakesPrependsOutOfPathsThatMustStayTheSame) {
  using namespace samples;
  const Trial same_twice = [](const std::vector<History>& histories) -> Task<Symptoms> {
    Symptoms symptoms;
    for (const History& history : histories) {
      std::vector<std::optional<Offer>> offers;
      for_each<RouteChange>(history.events,
                            [&](const RouteChange& change) { offers.push_back(change.offer); });
      const bool fails = offers.size() == 2 && offers[0] == offers[1];
      symptoms.push_back(fails ? std::optional(Symptom{.round = history.rounds()}) : std::nullopt);
    }
    co_return symptoms;
  };

  History history = among({Kind::customer});
  for (int twice = 0; twice < 2; ++twice) {
    then(history, RouteChange{0, prefix, Offer{.repeats = 4}});
  }
  const Shrunk shrunk =
      shrink({repaired(history), {}}, same_twice, {}, [] { return false; }).take();
  EXPECT_THAT(bare_text(shrunk.example.history), ::testing::HasSubstr(R"(as-path="64501"/>)"));
}

TEST(Shrinking, KeepsTheFamilyWhoseMarkersHangARouterFromTheStart) {
  const Trial hanging = [](const std::vector<History>& histories) -> Task<Symptoms> {
    Symptoms symptoms;
    for (const History& history : histories) {
      const Symptom at_start{.cause = {"silence", traits_of(history)}};
      symptoms.push_back(at_start.cause.traits.has(Trait::ipv6) ? std::optional(at_start)
                                                                : std::nullopt);
    }
    co_return symptoms;
  };

  const History start = leading_to({}, draw_history(builtin_manifest(), {3, 0, 8, 120}));
  EXPECT_EQ(start.length(), 2);
  const History history =
      shrink({repaired(start), {}}, hanging, {}, [] { return false; }).take().example.history;
  EXPECT_EQ(history.events.size(), 1);
  EXPECT_EQ(joined(traits_of(history).list()), "ipv6");
}

TEST(Shrinking, StopsWhereTheSameMismatchProvesToBeAKnownFault) {
  const History batch = draw_history(builtin_manifest(), {3, 0, 8, 120});
  std::size_t trials = 0;
  const Trial counted = [&](const std::vector<History>& histories) {
    trials += histories.size();
    return failing_with({})(histories);
  };

  EXPECT_TRUE(shrink({batch, {}}, counted, {{"rule", {}}}, [] { return false; }).take().leads_to);
  EXPECT_EQ(trials, 4);
}

}  // namespace
}  // namespace pathproof::explore
