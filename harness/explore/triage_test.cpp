#include "harness/explore/triage.h"

#include <gmock/gmock.h>

#include "harness/explore/testing.h"

namespace pathproof::explore {
namespace {

using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::IsEmpty;

// Stands for a router that breaks one rule whenever a history has the traits that are `needed`.
class PretendedLabs : public Labs {
 public:
  PretendedLabs() { settings_.catalogue = &samples::shipped_catalogue(); }

  Task<std::vector<Played>> play_all(std::vector<Playing> all) override {
    std::vector<Played> outcomes;
    outcomes.reserve(all.size());
    for (const Playing& playing : all) {
      outcomes.push_back(play(playing.history));
    }
    co_return outcomes;
  }

  Task<std::optional<Result>> run(Scenario scenario) override {
    Result result;
    result.outcome = scenario.id.ends_with("/fresh-copy") ? copy_outcome.value() : file_outcome;
    result.checks.emplace_back().outcome = result.outcome;
    result.findings = file_findings;
    rule = rule_after_a_file.value_or(rule);
    co_return result;
  }

  [[nodiscard]] Played play(const History& history) const {
    const Traits traits = traits_of(history);
    const std::string broken =
        traits.has(Trait::replace) ? rule_with_replacement.value_or(rule) : rule;
    const Symptom symptom{.cause = {broken, traits},
                          .round = history.rounds(),
                          .prefix = samples::prefix,
                          .by_fresh_copy = copy_outcome.has_value(),
                          .title = "A title",
                          .check = R"(<expect-session at="target" with="customer" state="up"/>)"};
    const bool shows = error.empty() && needed.within(traits);
    return {.symptoms = std::vector(shows ? 1 : 0, symptom), .seen = {{broken, 1}}, .error = error};
  }

  [[nodiscard]] bool interrupted() const override { return false; }
  [[nodiscard]] const RunSettings& settings() const override { return settings_; }

  std::string rule = "rfc4271-9-withdraw";
  std::optional<std::string> rule_with_replacement;
  std::optional<std::string> rule_after_a_file;
  Traits needed{Trait::withdraw};
  std::string error;
  Outcome file_outcome = Outcome::fail;
  std::vector<Finding> file_findings;
  std::optional<Outcome> copy_outcome;  // Set where only a fresh copy shows the fault.

 private:
  RunSettings settings_;
};

class Triaging : public ::testing::Test {
 protected:
  Triaging() {
    for (const char* path : {"64496", "64497 64496", "64498 64496"}) {
      samples::then(history, samples::announce(0, path));
    }
    samples::then(history, RouteChange{0, samples::prefix, {}});
  }

  Triage triage_until(std::optional<Clock::time_point> deadline) {
    const auto noting = [this](const char* what) {
      return [this, what](const Cause& cause, const std::string& /*text*/) {
        written.push_back(fmt::format("{} {}", what, cause.rule));
      };
    };
    return {labs,
            {},
            deadline,
            {[](const std::string& /*line*/) {},
             [=](const Find& find) { noting("found")(find.cause, find.text); }, noting("alike"),
             noting("unfinished")}};
  }

  static void see_through(Triage& triage) {
    while (triage.busy()) {
      triage.attend(1);
    }
  }

  PretendedLabs labs;
  History history = samples::among({Kind::customer});
  std::vector<std::string> written;
};

TEST_F(Triaging, AFaultThatIsSeenAgainGetsNoSecondFile) {
  Triage triage = triage_until({});
  for (int batch = 0; batch < 2; ++batch) {
    triage.take(history, labs.play(history));
    see_through(triage);
  }
  EXPECT_THAT(written, ElementsAre("found rfc4271-9-withdraw"));
  EXPECT_EQ(triage.left_over(), 0);
}

TEST_F(Triaging, AnotherFormOfAFindIsKeptApart) {
  Triage triage = triage_until({});
  labs.needed.add(Trait::well_known);
  std::get<RouteChange>(history.events[0].what).offer.value().well_known = no_export;
  for (const char* rule : {"rfc1997-no-export", "rfc1997-no-advertise"}) {
    labs.rule = rule;
    triage.take(history, labs.play(history));
    see_through(triage);
  }
  EXPECT_THAT(written, ElementsAre("found rfc1997-no-export", "alike rfc1997-no-advertise"));
}

TEST_F(Triaging, FilesThatBreakOneSendersRuleAreOneFind) {
  Triage triage = triage_until({});
  labs.file_findings = {{.kind = "rfc4271-5.1.2-own-as-first"}};
  for (const char* rule : {"rfc4271-9-withdraw", "rfc1997-no-export"}) {
    labs.rule = rule;
    triage.take(history, labs.play(history));
    see_through(triage);
  }
  EXPECT_THAT(written, ElementsAre("found rfc4271-9-withdraw", "alike rfc1997-no-export"));
}

TEST_F(Triaging, AFailureIsNoFormOfAWarning) {
  Triage triage = triage_until({});
  labs.file_findings = {{.kind = "rfc4271-5.1.2-own-as-first", .outcome = Outcome::warning}};
  for (const auto& [rule, outcome] : {std::pair("rfc7705-3.3-prepend-outbound", Outcome::warning),
                                      std::pair("rfc4271-9-withdraw", Outcome::fail)}) {
    labs.rule = rule;
    labs.file_outcome = outcome;
    triage.take(history, labs.play(history));
    see_through(triage);
  }
  EXPECT_THAT(written,
              ElementsAre("found rfc7705-3.3-prepend-outbound", "found rfc4271-9-withdraw"));
}

TEST_F(Triaging, AMereFormOfAKnownFaultIsNotSteeredAround) {
  Triage triage = triage_until({});
  triage.take(history, labs.play(history));
  see_through(triage);

  labs.rule_with_replacement = "rfc4271-9-replace";
  triage.take(history, labs.play(history));
  see_through(triage);
  EXPECT_EQ(triage.known().size(), 2);
  EXPECT_EQ(triage.faults().size(), 1);
}

TEST_F(Triaging, AFileThatDoesNotFailIsNoFind) {
  labs.file_outcome = Outcome::pass;
  Triage triage = triage_until({});
  triage.take(history, labs.play(history));
  see_through(triage);
  EXPECT_THAT(written, IsEmpty());
  EXPECT_EQ(triage.unconfirmed(), 1);
}

TEST_F(Triaging, AFreshCopyMustItselfPassTheCheckThatItGave) {
  Triage triage = triage_until({});
  labs.copy_outcome = Outcome::fail;
  triage.take(history, labs.play(history));
  see_through(triage);
  EXPECT_THAT(written, IsEmpty());
  EXPECT_EQ(triage.unconfirmed(), 1);

  labs.copy_outcome = Outcome::pass;
  triage.take(history, labs.play(history));
  see_through(triage);
  EXPECT_THAT(written, ElementsAre("found rfc4271-9-withdraw"));
}

TEST_F(Triaging, AfterTheDeadlineOnlyTheFirstFailureIsStillAFind) {
  Triage triage = triage_until(Clock::time_point());
  for (const char* rule : {"rfc4271-9-withdraw", "rfc4271-9-replace"}) {
    labs.rule = rule;
    triage.take(history, labs.play(history));
    see_through(triage);
  }
  EXPECT_THAT(written, ElementsAre("found rfc4271-9-withdraw"));
  EXPECT_EQ(triage.left_over(), 1);
}

TEST_F(Triaging, AHalfShrunkHistoryWithTheFeaturesOfAFindIsNoSecondFind) {
  history = samples::among({Kind::customer});
  samples::then(history, samples::announce(0, "64496"));
  labs.needed = {};
  labs.rule_after_a_file = "rfc1997-no-export";

  for (const bool has_feature : {false, true}) {
    if (has_feature) {
      std::get<RouteChange>(history.events[0].what).offer.value().well_known = no_export;
    }
    Triage triage = triage_until(Clock::time_point());
    for (const char* rule : {"rfc1997-no-export", "rfc4271-9-withdraw"}) {
      labs.rule = rule;
      triage.take(history, labs.play(history));
    }
    written.clear();
    triage.attend(2);
    EXPECT_THAT(written,
                ElementsAre("found rfc4271-9-withdraw", has_feature ? "unfinished rfc1997-no-export"
                                                                    : "found rfc1997-no-export"));
  }
}

TEST_F(Triaging, ALabThatBreaksDoesNotClearTheTarget) {
  Triage triage = triage_until({});
  triage.take(history, labs.play(history));
  labs.error = "no space left";
  see_through(triage);
  EXPECT_THAT(triage.errors(), ElementsAre(HasSubstr("no space left")));

  labs.error.clear();
  labs.file_outcome = Outcome::error;
  triage.take(history, labs.play(history));
  see_through(triage);
  EXPECT_EQ(triage.errors().size(), 2);
  EXPECT_EQ(triage.unconfirmed(), 0);
  EXPECT_THAT(written, IsEmpty());
}

}  // namespace
}  // namespace pathproof::explore
