#include "harness/result/testing.h"
#include "reports/changes.h"
#include "reports/junit.h"
#include "reports/markdown.h"
#include "reports/result_text.h"

namespace pathproof {
namespace {

using testing::Not;

std::string told(const Result& result) {
  return failure_text(result, test_catalogue(), "out");
}

TEST(ResultText, CitesTheBrokenRulesStrictestFirst) {
  CheckResult check = check_showing("should", RuleEvidence::broken);
  check.rules["other"] = RuleEvidence::broken;
  check.rules["must"] = RuleEvidence::not_observed;
  EXPECT_THAT(told(result_with({check})),
              testing::AllOf(HasSubstr("Base §2 (MUST): b\n  Base §3 (SHOULD): c\n"),
                             Not(HasSubstr("§1"))));
}

TEST(ResultText, CitesNoRuleForACrashOrASimulatedRouter) {
  EXPECT_THAT(
      told(crashed_in("must")),
      testing::AllOf(HasSubstr("it crashed"), HasSubstr("break no rule"), Not(HasSubstr("§"))));

  CheckResult simulated = check_showing("must", RuleEvidence::broken);
  simulated.on_target = false;
  simulated.rules.clear();
  EXPECT_THAT(told(result_with({simulated})),
              testing::AllOf(HasSubstr("simulated router"), Not(HasSubstr("§"))));
}

TEST(Junit, OnlyANewFailureIsAFailure) {
  Result known = crashed_in("must");
  known.findings[0].known = "ticket";
  const std::string xml = junit_xml(
      {.results = {crashed_in("must"), known, result_with({}, {}, {"aspa"}), result_with({})}},
      test_catalogue());
  EXPECT_THAT(xml, testing::AllOf(HasSubstr(R"(tests="4" failures="1" errors="0")"),
                                  HasSubstr(R"(skipped="2")")));
}

TEST(Markdown, ShowsVerdictsAndWhatTheTemplateDoes) {
  const std::string text =
      markdown_summary({.settings = {{"import table", "for <revalidation>"}},
                        .kept_by_template = {{"other", "a filter"}},
                        .results = {result_with({check_showing("must", RuleEvidence::broken)})}},
                       test_catalogue());
  EXPECT_THAT(text, testing::AllOf(HasSubstr("- Base: fails"), HasSubstr("Not run: 1 spec"),
                                   HasSubstr("- import table: for &#60;revalidation"),
                                   HasSubstr("- other: a filter")));
}

TEST(Changes, AnotherCauseIsAChange) {
  const pathproof::Run before{.results = {crashed_in("must")}};
  pathproof::Run after = before;
  EXPECT_THAT(changes_between(before, after), testing::IsEmpty());
  after.results[0].findings[0].kind = "silence";
  EXPECT_EQ(changes_between(before, after).size(), 1);
}

}  // namespace
}  // namespace pathproof
