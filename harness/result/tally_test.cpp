#include "harness/result/tally.h"

#include "harness/result/testing.h"

namespace pathproof {
namespace {

Result showing(const std::string& rule, RuleEvidence evidence) {
  return result_with({check_showing(rule, evidence)});
}

Result lacking(const std::string& rule, const std::string& feature) {
  return result_with({check_showing(rule, RuleEvidence::unsupported)}, {}, {feature});
}

Standing standing_in(const pathproof::Run& run, const std::string& id) {
  const Tally tally(run, test_catalogue());
  return std::ranges::find(tally.requirements, test_catalogue().find(id),
                           &RequirementTally::requirement)
      ->standing;
}

std::string verdict_on_extra(std::vector<Result> results) {
  return to_string(
      Tally({.results = std::move(results)}, test_catalogue()).specifications.at(1).verdict);
}

TEST(Tally, TheGravestEvidenceDecidesARule) {
  const Result kept = showing("must", RuleEvidence::kept);
  const auto beside_a_pass = [&](const Result& other) {
    return standing_in({.results = {other, kept}}, "must");
  };
  EXPECT_EQ(beside_a_pass(lacking("must", "ipv6")), Standing::passed);
  EXPECT_EQ(beside_a_pass(crashed_in("must")), Standing::not_observed);
  EXPECT_EQ(beside_a_pass(showing("must", RuleEvidence::broken)), Standing::failed);
  EXPECT_EQ(beside_a_pass(result_with({}, {{.kind = "must"}})), Standing::failed);
  EXPECT_EQ(standing_in({.results = {kept}}, "other"), Standing::not_run);
  EXPECT_EQ(standing_in({.results = {kept}}, "operator"), Standing::untestable);
}

TEST(Tally, ACheckThatTestedNothingCastsNoDoubtAndGivesNoCredit) {
  Result idle = showing("must", RuleEvidence::kept);
  idle.checks[0].rules["must"] = RuleEvidence::not_observed;
  EXPECT_EQ(standing_in({.results = {idle}}, "must"), Standing::not_observed);
  EXPECT_EQ(standing_in({.results = {idle, showing("must", RuleEvidence::kept)}}, "must"),
            Standing::passed);
}

TEST(Tally, WhatTheTemplateKeepsIsNeitherCreditNorBlame) {
  for (const RuleEvidence evidence : {RuleEvidence::kept, RuleEvidence::broken}) {
    EXPECT_EQ(standing_in({.kept_by_template = {{"must", "a filter"}},
                           .results = {showing("must", evidence)}},
                          "must"),
              Standing::not_observed);
  }
}

TEST(Tally, ASpecificationConformsOnlyIfEveryMustThatBindsHasPassed) {
  const Result extra = showing("extra", RuleEvidence::kept);
  const Result neighbour = showing("neighbour", RuleEvidence::kept);
  const Result roles = showing("roles", RuleEvidence::kept);
  EXPECT_EQ(verdict_on_extra({}), "not-run");
  EXPECT_EQ(verdict_on_extra({extra, neighbour, roles}), "conforms");
  EXPECT_EQ(verdict_on_extra({extra, neighbour, roles, showing("nice", RuleEvidence::broken)}),
            "conforms");
  EXPECT_EQ(verdict_on_extra({extra, neighbour, lacking("roles", "roles")}), "conforms");
  EXPECT_EQ(verdict_on_extra({extra, neighbour, lacking("roles", "ipv6")}), "incomplete");
  EXPECT_EQ(verdict_on_extra({extra, neighbour}), "incomplete");
  EXPECT_EQ(verdict_on_extra({extra, neighbour, crashed_in("roles")}), "incomplete");
  EXPECT_EQ(verdict_on_extra({extra, showing("roles", RuleEvidence::broken)}), "fails");
}

TEST(Tally, BeingAGoodNeighbourIsNotImplementingASpecification) {
  EXPECT_EQ(verdict_on_extra({lacking("extra", "aspa"), lacking("roles", "aspa"),
                              showing("neighbour", RuleEvidence::kept)}),
            "not-implemented");
}

}  // namespace
}  // namespace pathproof
