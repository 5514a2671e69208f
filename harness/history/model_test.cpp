#include "harness/history/model.h"

#include <gmock/gmock.h>

#include "harness/generate/draws.h"
#include "harness/history/model_verdicts.h"
#include "harness/history/repair.h"
#include "harness/history/testing.h"
#include "speakers/rules/aspa.h"

namespace pathproof::explore::samples {
namespace {

using ::testing::ElementsAre;
using ::testing::UnorderedElementsAre;

Outlook outlook_at_end(const History& given) {
  const History history = repaired(given);
  return outlook_for(prefix, history.setup, Inputs(history));
}

// What may stand on the link to that neighbour.
std::vector<std::string> allowed_on(const History& history, std::size_t link) {
  const LinkOutlook outlook = outlook_at_end(history).links.at(link);
  std::vector<std::string> all;
  for (const Export& each : outlook.exports) {
    if (each.allowed()) {
      all.push_back(each.secure_path ? to_string(*each.secure_path) : to_string(each.as_path));
    }
  }
  if (outlook.may_be_empty) {
    all.emplace_back("none");
  }
  return all;
}

TEST(Model, WantsTheShorterOfTwoLikeRoutesAndLeavesATieOpen) {
  History history = among({Kind::customer, Kind::customer, Kind::customer});
  then(history, announce(1, "64496"));
  then(history, announce(2, "64497 64496"));
  EXPECT_THAT(allowed_on(history, 0), ElementsAre("64500 64502 64496"));
  EXPECT_FALSE(outlook_at_end(history).tied);

  then(history, announce(2, "64496"));
  EXPECT_THAT(allowed_on(history, 0), ElementsAre("64500 64502 64496", "64500 64503 64496"));
  EXPECT_TRUE(outlook_at_end(history).tied);
}

TEST(Model, LetsPolicyPreferACustomerOrAValidRoute) {
  History by_relation = among({Kind::customer, Kind::provider, Kind::customer});
  then(by_relation, announce(1, "64496"));
  then(by_relation, announce(2, "64497 64496"));
  EXPECT_EQ(allowed_on(by_relation, 0).size(), 2);

  History by_verdict = among({Kind::customer, Kind::customer, Kind::customer});
  then(by_verdict, roa_for(origin));
  then(by_verdict, announce(1, "64499"));
  then(by_verdict, announce(2, "64497 64496"));
  EXPECT_EQ(allowed_on(by_verdict, 0).size(), 2);
}

TEST(Model, LetsARouterDropAnAspaInvalidRouteUnaskedAndMakesItWhenAsked) {
  History history = among({Kind::customer, Kind::customer});
  then(history, RpkiEdit{true, Aspa{{origin, {}}, {as_zero}}});
  then(history, announce(1, "64496"));
  EXPECT_THAT(allowed_on(history, 0), ElementsAre("64500 64502 64496", "none"));

  history.setup.rejected = {VerdictKind::aspa};
  EXPECT_THAT(allowed_on(history, 0), ElementsAre("none"));
}

TEST(Model, ExportsByRelationAndMaySpareTheSender) {
  History history = among({Kind::customer, Kind::provider, Kind::peer, Kind::ibgp});
  then(history, announce(1, "64496"));
  EXPECT_THAT(allowed_on(history, 2), ElementsAre("none"));
  EXPECT_THAT(allowed_on(history, 3), ElementsAre("64502 64496"));

  then(history, RouteChange{1, prefix, {}});
  then(history, announce(0, "64496"));
  EXPECT_THAT(allowed_on(history, 0), UnorderedElementsAre("64500 64501 64496", "none"));
  EXPECT_THAT(allowed_on(history, 2), ElementsAre("64500 64501 64496"));
}

// The Secure_Paths have the shapes of the example in RFC 8206 §5.4.
TEST(Model, SignsTwiceInAMigration) {
  History history = among({Kind::customer, Kind::customer});
  history.setup.validated = {VerdictKind::bgpsec};
  history.setup.neighbours[0].migration = {Asn{64510}};
  for (std::size_t from = 0; from < 2; ++from) {
    history.setup.neighbours[from].capabilities.bgpsec = true;
  }

  History outbound = history;
  then(outbound, RouteChange{1, prefix, Offer{.is_signed = true}});
  EXPECT_THAT(allowed_on(outbound, 0), ElementsAre("64510 64500*0 64502"));
  then(history, RouteChange{0, prefix, Offer{.is_signed = true}});
  EXPECT_THAT(allowed_on(history, 1), ElementsAre("64500 64510*0 64501"));
}

TEST(Model, KeepsTheRoutesOfARestartingNeighbourAndStillJudgesThem) {
  History history = among({Kind::customer, Kind::customer});
  history.setup.neighbours[1].graceful_restart = true;
  history.setup.rejected = {VerdictKind::origin};
  then(history, announce(1, "64496"));

  History ceased = history;
  then(ceased, SessionChange{1, SessionStep::cease});
  EXPECT_THAT(allowed_on(ceased, 0), ElementsAre("none"));

  then(history, SessionChange{1, SessionStep::close});
  then(history, announce(1, "64499"));
  EXPECT_THAT(allowed_on(history, 0), ElementsAre("64500 64502 64496"));
  EXPECT_TRUE(outlook_at_end(shortcut_of(history)) == outlook_at_end(history));

  then(history, roa_for(Asn{64499}));
  EXPECT_THAT(allowed_on(history, 0), ElementsAre("none"));
  then(history, SessionChange{1, SessionStep::up});
  EXPECT_THAT(allowed_on(history, 0), ElementsAre("64500 64502 64499"));
}

TEST(Model, KeepsARouteWithinTheScopeOfItsCommunity) {
  const auto reached = [](Community scope) {
    History history = among({Kind::customer, Kind::member, Kind::ibgp, Kind::customer});
    history.setup.confederation = Asn{64511};
    then(history, RouteChange{3, prefix, Offer{.well_known = scope}});
    std::string links;
    for (std::size_t link = 0; link < 3; ++link) {
      links += allowed_on(history, link).at(0) == "none" ? '-' : 'x';
    }
    return links;
  };
  EXPECT_EQ(reached(no_export), "-xx");
  EXPECT_EQ(reached(no_export_subconfed), "--x");
  EXPECT_EQ(reached(no_advertise), "---");
}

TEST(Model, KeepsOtherMemberAsesInsideTheConfederation) {
  History history = among({Kind::customer, Kind::member, Kind::member});
  history.setup.confederation = Asn{64511};
  then(history, announce(1, "(65001) 64496"));
  EXPECT_THAT(allowed_on(history, 0), ElementsAre("64511 64496"));
  EXPECT_THAT(allowed_on(history, 2), ElementsAre("(64500 64502 65001) 64496"));
}

TEST(Model, RefusesAnAsSetOnlyWhereSetTo) {
  History history = among({Kind::customer, Kind::customer});
  then(history,
       RouteChange{1, prefix,
                   Offer{.beyond = parse_secure_path("64497 64496"), .ends_in_set = true}});
  EXPECT_THAT(allowed_on(history, 0), ElementsAre("64500 64502 64497 {64496}", "none"));
  history.setup.rejects_as_sets = true;
  EXPECT_THAT(allowed_on(history, 0), ElementsAre("none"));
}

TEST(Model, ForgetsHowTheInputsCameAbout) {
  History history = among({Kind::customer, Kind::provider});
  then(history, announce(1, "64499"));
  then(history, roa_for(Asn{64499}));
  then(history, SessionChange{1, SessionStep::close});
  then(history, announce(1, "64496"));
  then(history, SessionChange{1, SessionStep::up});

  const History shortcut = repaired(shortcut_of(history));
  EXPECT_EQ(shortcut.length(), 1);
  EXPECT_TRUE(outlook_at_end(shortcut) == outlook_at_end(history));
  EXPECT_EQ(outlook_at_end(history).verdicts.back().grade, Grade::bad);
}

TEST(Model, TheShortcutSendsRivalRoutesInTurn) {
  History history = among({Kind::customer, Kind::customer});
  history.events = {{1, 0, announce(0, "64496")}, {1, 0, announce(1, "64496")}};
  EXPECT_EQ(repaired(shortcut_of(history)).rounds(), 2);
}

// The speaker's rule is pinned by published vectors, and is written in another way.
TEST(Model, AgreesWithTheSpeakerOnAspa) {
  constexpr std::size_t ases = 6;
  Draws draws(1, "aspa", "test");
  std::set<Grade> seen;
  for (int trial = 0; trial < 3000; ++trial) {
    Inputs inputs{explore::Setup()};
    std::map<AspaCustomer, std::vector<Asn>> aspas;
    AsPath path;
    for (std::uint32_t as = 1; as <= ases; ++as) {
      if (const std::uint32_t kind = draws.below(5); kind > 0) {
        const std::vector<std::vector<Asn>> choices{
            {as_zero}, {Asn{as + 1}}, {Asn{as - 1}}, {Asn{as - 1}, Asn{as + 1}}};
        aspas[{Asn{as}, {}}] = inputs.aspas[Asn{as}] = choices[kind - 1];
      }
      if (as == 1 || draws.below(4) > 0) {
        path.prepend(Asn{as}, 1 + draws.below(2));
      }
    }

    for (const AspaDirection direction : {AspaDirection::upstream, AspaDirection::downstream}) {
      const Grade grade = aspa_grade(path, direction == AspaDirection::downstream, inputs);
      ASSERT_EQ(code(grade), code(verify_aspa(path, {direction}, {aspas, Family::ipv4}).verdict));
      seen.insert(grade);
    }
  }
  EXPECT_EQ(seen.size(), all_grades.size());
}

}  // namespace
}  // namespace pathproof::explore::samples
