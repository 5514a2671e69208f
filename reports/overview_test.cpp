#include "reports/overview.h"

#include "harness/result/testing.h"

namespace pathproof {
namespace {

using testing::ElementsAre;

Result named(const char* id, Result result) {
  result.id = id;
  return result;
}

Result breaking(const char* id, const std::vector<std::string>& rules) {
  CheckResult check = check_showing(rules[0], RuleEvidence::broken);
  for (const std::string& rule : rules) {
    check.rules[rule] = RuleEvidence::broken;
  }
  return named(id, result_with({check}));
}

pathproof::Run run_that_keeps_extra() {
  pathproof::Run run{.whole_suite = true};
  for (const char* rule : {"extra", "neighbour", "roles"}) {
    run.results.push_back(result_with({check_showing(rule, RuleEvidence::kept)}));
  }
  return run;
}

// That on the run, and that on the specification Extra.
std::string conclusions_on(const pathproof::Run& run) {
  const Overview overview(run, test_catalogue());
  return fmt::format("{} {}", overview.conclusion, overview.specifications.at(1).conclusion);
}

TEST(Overview, OnlyAWholeRunConforms) {
  const pathproof::Run whole = run_that_keeps_extra();
  EXPECT_EQ(conclusions_on(whole), "conforms conforms");

  std::vector parts(4, whole);
  parts[0].whole_suite = false;
  parts[1].whole_suite.reset();
  parts[2].partial = true;
  parts[3].shards = 2;
  for (const pathproof::Run& part : parts) {
    EXPECT_EQ(conclusions_on(part), "incomplete no-fault-so-far");
  }
}

TEST(Overview, AKnownFailureStillFails) {
  pathproof::Run run = run_that_keeps_extra();
  run.results.push_back(breaking("s", {"extra"}));
  run.results.back().checks[0].known = "ticket";
  ASSERT_EQ(run.exit_status(), 0);
  EXPECT_EQ(conclusions_on(run), "fails fails");
}

TEST(Overview, ACrashFailsTheRunThoughItBreaksNoRule) {
  pathproof::Run run = run_that_keeps_extra();
  run.results.push_back(result_with({}, {{.kind = "crash"}}));
  EXPECT_EQ(conclusions_on(run), "fails conforms");
  EXPECT_EQ(Overview(run, test_catalogue()).sentence,
            "It fails 1 scenario, and conforms to 1 specification.");
}

TEST(Overview, AMissingFeatureIsNoConformance) {
  const pathproof::Run run{
      .results = {result_with({check_showing("neighbour", RuleEvidence::kept)}),
                  result_with({check_showing("extra", RuleEvidence::unsupported)}, {}, {"aspa"})},
      .whole_suite = true};
  EXPECT_EQ(conclusions_on(run), "incomplete not-implemented");
  EXPECT_EQ(Overview(run, test_catalogue()).specifications[1].grounds(), "the target lacks aspa");
}

std::vector<std::string> cause_lines_of(const pathproof::Run& run) {
  std::vector<std::string> lines;
  for (const ReportedCause& cause : causes_in(run, test_catalogue())) {
    lines.push_back(fmt::format("{} {} ({}) {}", cause.label, cause.line(), cause.extent(),
                                run.results[cause.shortest].id));
  }
  return lines;
}

TEST(Causes, ComeOnceEachAndWorstFirst) {
  Result longer = breaking("longer", {"must", "other"});
  longer.checks.push_back(check_showing("sender", RuleEvidence::kept));
  Result warned = breaking("warned", {"should"});
  warned.checks[0].outcome = Outcome::warning;
  warned.conclude();
  Result known = breaking("known", {"sender"});
  known.checks[0].known = "ticket";

  EXPECT_THAT(cause_lines_of({.results = {warned, known, longer, breaking("short", {"must"}),
                                          named("dead", crashed_in("extra"))}}),
              ElementsAre("crash the target ended (1 scenario) dead",
                          "MUST Base §1: a; also other (2 scenarios) short",
                          "MUST Base §5: e (1 scenario, known) known",
                          "SHOULD Base §3: c (1 scenario) warned"));
}

TEST(Causes, AVariantAddsOnlyAFailureOfItsOwn) {
  Result same = breaking("s+1", {"must"});
  same.variant = {.of = "s", .fails_as_plain = true};
  Result own = breaking("t+1", {"other"});
  own.checks[0].rules["other"] = RuleEvidence::not_observed;
  own.variant = {.of = "t", .cause = {"short-length"}};
  EXPECT_THAT(cause_lines_of({.results = {breaking("s", {"must"}), same, own}}),
              ElementsAre("MUST Base §1: a (1 scenario) s",
                          "variant it fails with short-length (1 scenario) t+1"));
}

TEST(Causes, ANewFailureIsNotHiddenBehindAKnownOne) {
  Result result = breaking("s", {"must"});
  result.checks[0].known = "ticket";
  result.checks.push_back({.outcome = Outcome::fail, .mismatches = {{"route", "none", "present"}}});
  EXPECT_THAT(
      cause_lines_of({.results = {result}}),
      ElementsAre(HasSubstr("known"), HasSubstr("simulated router did not hold (1 scenario)")));
}

TEST(Causes, ARuleThatTheTemplateKeepsIsNotBlamed) {
  EXPECT_THAT(cause_lines_of({.kept_by_template = {{"must", "a filter"}},
                              .results = {breaking("s", {"must"})}}),
              ElementsAre(HasSubstr("shows no rule broken")));
}

}  // namespace
}  // namespace pathproof
