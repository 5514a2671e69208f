#include "harness/generate/variants.h"

#include "harness/generate/reprefix.h"
#include "harness/judge/testing.h"

namespace pathproof {
namespace {

constexpr const char* signed_route = R"(
    <announce from="a" $P secure-path="1 65001" otc="1"/>
    <expect from="t" to="z" $P secure-path="5 1 65001" otc="1"/>
    <withdraw from="a" $P/>)";

Scenario varied(const std::string& steps, std::string_view changes) {
  return VariantMaker(test_scenario(steps), 1).with(changes_from(changes));
}

bool allowed(const std::string& steps, Change change) {
  return VariantMaker(test_scenario(steps + R"(<expect-none from="t" to="z" $P/>)"), 1)
      .allows({change});
}

TEST(Variants, AnAsChangesInEveryPlaceAtOnce) {
  const Scenario variant = varied(signed_route, "high-ases");
  const Forgery sent = variant.steps_of<Announce>()[0]->forgery.value_or(Forgery());
  const auto& expected = std::get<ExpectRoute>(*variant.conditions()[0]);

  EXPECT_EQ(variant.id, "s+high-ases");
  EXPECT_EQ(to_string(std::get<SecurePath>(sent.path)), "3000000001 4200065001");
  EXPECT_EQ(expected.secure_path, parse_secure_path("3000000005 3000000001 4200065001"));
  EXPECT_EQ(sent.edits[0].value, hex("B2D05E01"));
  EXPECT_EQ(expected.attributes[0].value, hex("B2D05E01"));
  EXPECT_EQ(variant.topology->links[0][1].peering.remote_as, Asn{3'000'000'001});
  EXPECT_TRUE(variant.keys.contains({Asn{4'200'065'001}, {}}));
}

TEST(Variants, AlikeAsesDifferOnlyInTheirUpperHalves) {
  const Survey survey(varied(signed_route, "alike-ases"));
  std::set<std::uint32_t> lower_halves;
  for (const Asn as : survey.all_ases) {
    lower_halves.insert(code(as) & UINT16_MAX);
  }
  EXPECT_EQ(survey.all_ases.size(), 5U);
  EXPECT_EQ(lower_halves.size(), 1U);
}

TEST(Variants, AnAsInRawOctetsKeepsItsNumber) {
  const Scenario variant = varied(R"(<send from="a" to="t" type="2">0000 0000 0009</send>
                                     <expect-none from="t" to="z" $P/>)",
                                  "four-octet-ases");
  EXPECT_EQ(variant.topology->routers[2].as, Asn{9});
  EXPECT_EQ(variant.topology->routers[3].as, Asn{1'000'005});
}

TEST(Variants, MakeNoChangeThatCouldAlterWhatIsTested) {
  const std::string padded =
      R"(<announce from="a" $P as-path="1"><attribute type="99" size="4000"/></announce>)";
  const std::string raw = R"(<send from="a" to="t" type="2">0000 0000 18C00002</send>)";
  EXPECT_FALSE(allowed(padded, Change::extended_length));
  EXPECT_FALSE(allowed(padded, Change::other_family));
  EXPECT_FALSE(allowed(raw, Change::other_family));
  EXPECT_FALSE(allowed(R"(<announce from="a" prefix="0.0.0.0/0"/>)", Change::odd_lengths));
  EXPECT_FALSE(allowed(R"(<session-down between="a t"/>)", Change::target_dials));
  EXPECT_TRUE(allowed(raw, Change::split_writes));
}

TEST(Variants, BetweenThemTheDrawnOnesHaveEachChangeOnce) {
  for (std::uint64_t seed = 1; seed <= 20; ++seed) {
    std::multiset<Change> made;
    for (const Scenario& variant : VariantMaker(test_scenario(signed_route), seed).drawn()) {
      made.insert(variant.variation.changes.begin(), variant.variation.changes.end());
    }
    const Changes all = changes_from("numbers family encoding transport");
    EXPECT_EQ(joined(made), joined(all)) << seed;
  }
}

TEST(Variants, LeaveOutWhatIsFixedOrDoesNotFit) {
  const VariantMaker maker(test_scenario(signed_route), 1, changes_from("encoding"));
  const auto ipv4_only = [](const Scenario& each) { return !each.families().ipv6; };
  for (const Scenario& variant : maker.drawn(ipv4_only)) {
    for (const Change change : variant.variation.changes) {
      EXPECT_NE(change, Change::other_family);
      EXPECT_NE(group_of(change), ChangeGroup::encoding);
    }
  }
}

void shifted_prefixes_relate_as_before(bool swapped, std::uint8_t seed) {
  // Few bits, so that many of them cover one another.
  const Prefix block = parse_prefix(*rc::gen::element("192.0.0.0/20", "2001:db8::/44"));
  Survey survey(test_scenario(signed_route));
  survey.prefixes.clear();
  for (int count = 0; count < 3; ++count) {
    Prefix prefix = block;
    prefix.address.octets.at(block.length / 8) = *rc::gen::inRange<std::uint8_t>(0, 16);
    survey.prefixes.insert(prefix.truncated(block.length + *rc::gen::inRange(0U, 5U)));
  }
  const auto shifts = prefix_shifts(survey, changes_from(swapped ? "family" : "odd-lengths"),
                                    {seed, "s", "prefixes"});
  RC_ASSERT(shifts.has_value());

  const PrefixShift shift = shifts.value_or(PrefixShifts()).at(block.family());
  for (const Prefix& one : survey.prefixes) {
    RC_ASSERT((shift.of(one).family() != one.family()) == swapped);
    RC_ASSERT(shift.of(one).length % 8 != 0);
    for (const Prefix& other : survey.prefixes) {
      RC_ASSERT(shift.of(one).covers(shift.of(other)) == one.covers(other));
      RC_ASSERT((shift.of(one).length <= shift.of_max_length(other.length)) ==
                (one.length <= other.length));
    }
  }
}

TEST(Variants, ShiftedPrefixesRelateAsBefore) {
  expect_property(shifted_prefixes_relate_as_before);
}

}  // namespace
}  // namespace pathproof
