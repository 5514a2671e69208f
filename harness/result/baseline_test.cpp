#include "harness/result/baseline.h"

#include "harness/result/testing.h"

namespace pathproof {
namespace {

Baseline baseline_from(const std::string& text) {
  const fs::path file = fs::temp_directory_path() / fmt::format("baseline-{}.xml", getpid());
  write_file(file, text);
  Baseline baseline(file);
  fs::remove(file);
  return baseline;
}

Baseline first_release_baseline(const std::string& entries = {}) {
  return baseline_from(R"(<baseline format="1" target="x">)" + entries + "</baseline>");
}

int status_under(const Baseline& baseline, Result result, bool strict = false) {
  baseline.apply(result);
  return Run{.strict = strict, .results = {result}}.exit_status();
}

TEST(Baseline, AKnownCauseCoversTheChecksThatItCutOff) {
  const Result crash = crashed_in("must");
  const std::string written = Baseline().updated_by({.target = {"x"}, .results = {crash}});
  EXPECT_THAT(written, testing::AllOf(HasSubstr("crash"), testing::Not(HasSubstr("check="))));
  EXPECT_EQ(status_under(baseline_from(written), crash, true), 0);
  EXPECT_EQ(status_under(first_release_baseline(), crash), 1);
}

TEST(Baseline, ACheckThatIsCutOffWithNoCauseFailsByItself) {
  EXPECT_EQ(status_under(first_release_baseline(),
                         result_with({check_showing("must", RuleEvidence::not_observed)})),
            1);
}

TEST(Baseline, AKnownWarningBesideAnUnsupportedCheckIsNoChangeWhenStrict) {
  const CheckResult option{.outcome = Outcome::unsupported};
  const Result lenient = result_with({option, {.outcome = Outcome::warning}});
  const Baseline baseline =
      baseline_from(Baseline().updated_by({.target = {"x"}, .results = {lenient}}));
  EXPECT_EQ(status_under(baseline, result_with({option, {.outcome = Outcome::fail}}), true), 0);
}

TEST(Baseline, AnOlderOneDoesNotSayHowAScenarioIsCutShort) {
  const Result crash = crashed_in("must");
  Result silence = crash;
  silence.findings.at(0).kind = "silence";
  const auto listing = [&](const char* finding, int suite) {
    return baseline_from(fmt::format(
        R"(<baseline format="1" target="x" suite="{}">
           <known scenario="{}" under-test="{}" finding="{}" reason="r"/></baseline>)",
        suite, crash.id, crash.under_test, finding));
  };
  EXPECT_EQ(status_under(listing("crash", 1), silence), 0);
  EXPECT_EQ(status_under(listing("crash", 1), silence, true), 1);
  EXPECT_EQ(status_under(listing("crash", suite_revision), silence), 1);
  EXPECT_EQ(status_under(listing("silence", 1), crash), 1);
}

TEST(Baseline, WhatIsNewerThanItIsFlaggedAndFailsOnlyIfStrict) {
  const Result old_failure = result_with({check_showing("must", RuleEvidence::broken)});
  Result new_check = old_failure;
  new_check.checks[0].since = suite_revision;
  Result new_scenario = crashed_in("must");
  new_scenario.since = suite_revision;

  const Baseline current = baseline_from(Baseline().updated_by({.target = {"x"}}));
  for (const Result& result : {new_check, new_scenario}) {
    EXPECT_EQ(status_under(first_release_baseline(), result), 0);
    EXPECT_EQ(status_under(first_release_baseline(), result, true), 1);
    EXPECT_EQ(status_under(current, result), 1);
  }
  EXPECT_EQ(status_under(first_release_baseline(), old_failure), 1);
}

TEST(Baseline, ANewScenarioThatIsUnsupportedIsNoChange) {
  Result old = result_with({}, {}, {"aspa"});
  Result added = old;
  added.since = suite_revision;

  first_release_baseline().apply(old);
  first_release_baseline().apply(added);

  EXPECT_THAT(old.flags, testing::ElementsAre("has turned unsupported"));
  EXPECT_TRUE(added.flags.empty());
}

TEST(Baseline, ANewFeatureIsAllowedForOnlyInAShippedManifest) {
  Baseline baseline = first_release_baseline(R"(<unsupported scenario="s" under-test="t"/>)");
  EXPECT_EQ(status_under(baseline, crashed_in("must")), 1);
  baseline.allow_for_new_features();
  EXPECT_EQ(status_under(baseline, crashed_in("must")), 0);
}

TEST(Baseline, RewritingAPartKeepsItsOlderRevision) {
  const Baseline baseline =
      first_release_baseline(R"(<unsupported scenario="elsewhere" under-test="t"/>)");
  EXPECT_THAT(baseline.updated_by({.results = {crashed_in("must")}}), HasSubstr(R"(suite="1")"));
}

}  // namespace
}  // namespace pathproof
