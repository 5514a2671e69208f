#include "harness/scenario/vacuity.h"

#include "harness/judge/testing.h"

namespace pathproof {
namespace {

std::string vacuity_of(const std::string& steps) {
  const Scenario scenario = test_scenario(steps);
  const auto found = checks_that_cannot_fail(scenario);
  return found.empty() ? "" : found.begin()->second;
}

constexpr const char* absence_at_z = R"(<expect-none from="t" to="z" $P/>)";

TEST(Vacuity, AnAbsenceNeedsAnEarlierOffer) {
  const std::string offer = R"(<announce from="a" $P/>)";
  EXPECT_EQ(vacuity_of(offer + absence_at_z), "");
  EXPECT_THAT(vacuity_of(absence_at_z + offer), HasSubstr("no step before it"));
  EXPECT_THAT(
      vacuity_of(std::string(R"(<announce from="a" prefix="192.0.2.0/25"/>)") + absence_at_z),
      HasSubstr("192.0.2.0/24"));
}

TEST(Vacuity, RawOctetsAndFaultsCanOffer) {
  for (const std::string offer : {R"(<send from="a" to="t" type="2">0000 0000 18C00002</send>)",
                                  R"(<announce from="a" prefix="10.0.0.0/8" secure-path="1">
           <fault kind="second-prefix" value="192.0.2.0/24"/></announce>)"}) {
    EXPECT_EQ(vacuity_of(offer + absence_at_z), "");
  }
  EXPECT_NE(vacuity_of(std::string(R"(<send from="a" to="t" type="2">0000 0000 18C00003</send>)") +
                       absence_at_z),
            "");
}

TEST(Vacuity, OneIdleAlternativeOrTwoOppositeOnesMakeAnEitherIdle) {
  const std::string up = R"(<expect-session at="t" with="a" state="up"/>)";
  const std::string down = R"(<expect-session at="a" with="t" state="down"/>)";
  EXPECT_NE(vacuity_of("<either>" + up + absence_at_z + "</either>"), "");
  EXPECT_THAT(vacuity_of("<either>" + up + down + "</either>"), HasSubstr("no other case"));
  EXPECT_EQ(vacuity_of(up + down), "");
}

}  // namespace
}  // namespace pathproof
