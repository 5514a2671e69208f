#include "harness/language/loader.h"

#include "harness/language/readers.h"
#include "speakers/wire/testing.h"

namespace pathproof {
namespace {

// The steps are on line 6.
std::vector<Scenario> with_steps(const std::string& steps, const std::string& head = {}) {
  static const Catalogue catalogue(PATHPROOF_SOURCE "/scenarios/requirements");
  return parse_scenarios("s.xml",
                         fmt::format(R"(<scenario format="1" id="s"><title>T</title>{}<topology>
<router name="left" as="1"/>
<router name="right" as="2" under-test="true"/>
<link between="left right"/>
</topology><steps>
{}
</steps></scenario>)",
                                     head, steps),
                         catalogue);
}

constexpr const char* any_check = R"(<expect-session at="right" with="left" state="up"/>)";

std::string refusal(const std::string& steps, const std::string& head = {}) {
  return error_of([&] { with_steps(steps + any_check, head); });
}

TEST(Loader, PointsAtAMisspeltNameAndSuggestsTheNearest) {
  EXPECT_EQ(refusal("<withdraw from=\"lfet\" prefix=\"192.0.2.0/24\"/>\n"),
            "s.xml:6:17: error: there is no router 'lfet'; did you mean 'left'?\n"
            "  <withdraw from=\"lfet\" prefix=\"192.0.2.0/24\"/>\n"
            "                  ^");
}

TEST(Loader, IgnoresNothingInSilence) {
  const std::vector<std::pair<std::string, std::string>> cases{
      {R"(<anounce from="left" prefix="192.0.2.0/24"/>)", "did you mean 'announce'"},
      {R"(<announce from="left" prefix="192.0.2.0/24" aspath="1"/>)", "did you mean 'as-path'"},
      {R"(<announce from="left" prefix="192.0.2.1/24"/>)", "192.0.2.0/24"},
      {R"(<announce from="left" from="left" prefix="192.0.2.0/24"/>)", "given twice"},
      {R"(<announce from="left"/>)", "'prefix'"},
      {R"(<announce from="left" prefix="192.0.2.0/24" as-path="4294967296"/>)", "4294967296"},
      {R"(<announce from="left" prefix="192.0.2.0/24">words</announce>)", "text"},
      {R"(<announce from="left" prefix="${typo}"/>)", "no variable 'typo'"},
      {R"(<announce from="left" prefix="&entity;"/>)", "entities are not expanded"},
      {R"(<expect-verdict at="right" from="left" prefix="192.0.2.0/24"/>)", "needs 'bgpsec'"},
      {R"(<expect-verdict at="right" from="left" prefix="192.0.2.0/24" aspa="vaild"/>)",
       "did you mean 'valid'"},
      {R"(<expect-none from="right" to="left" prefix="192.0.2.0/24" requirement="x"/>)",
       "catalogue has no 'x'"},
      {R"(<announce from="left" prefix="192.0.2.0/24" secure-path="1"><fault kind="trailing-bits"/></announce>)",
       "not a multiple of 8"},
      {R"(<announce from="left" prefix="192.0.2.0/24&#0;more"/>)", "no character"},
      {R"(<announce from="left" prefix="192.0.2.0/24" secure-path="1 3 1"><fault kind="high-s" at="1"/></announce>)",
       "more than once"},
      {R"(<announce from="left" prefix="192.0.2.0/24" as-path="1"><attribute type="1" mode="remove">00</attribute></announce>)",
       "no flags or value"},
      {"<announce from=\"left\u00A0\" prefix=\"192.0.2.0/24\"/>", "a no-break space"},
      {R"(<expect-rtr at="right" error="none" also-shows="x"/>)", "catalogue has no 'x'"},
      {R"(<expect-rtr at="right" error="none" since="0"/>)", "revisions are 1 to"},
      {R"(<expect-rtr at="right" error="none" may-defer="true"/>)", "no attribute 'may-defer'"},
      {R"(<expect-rtr at="right" error="none" requirement="rfc8654-4-receive" also-shows="rfc8654-4-receive"/>)",
       "in 'requirement' already"},
      {R"(<either><expect-rtr at="right" error="none" since="2"/></either>)", "on <either>"},
      {R"(<expect-rtr at="right" error="none" excuses="true"/>)", "alternative of <either>"},
      {R"(<either><expect-rtr at="right" error="none" excuses="true"/></either>)", "the first"},
      {R"(<expect-open from="right" to="left" has=""/>)", "at least one"},
      {R"(<expect-open from="right" to="left" lacks=""/>)", "'lacks' must list"},
      {R"(<reconfigure><link between="left right" families=""/></reconfigure>)",
       "'families' must list"},
      {R"(<reconfigure><link between="left right"><end router="left" bgpsec=" "/></link></reconfigure>)",
       "'bgpsec' must list"},
      {R"(<expect-rtr at="right" error=","/>)", "at least one"},
      {R"(<expect from="right" to="left" prefix="192.0.2.0/24" algorithms=""/>)", "at least one"},
      {R"(<reconfigure><link between="left right"><end router="left" bgpsec="none send"/></link></reconfigure>)",
       "beside an offer"},
      {R"(<announce from="left" prefix="192.0.2.0/24"/><withdraw from="left" prefix="192.0.2.0/25"/>)",
       "no <announce> of 192.0.2.0/25"},
      {R"(<update-rpki><roa prefix="192.0.2.0/24" as="1" max-length="25"/><roa prefix="192.0.2.0/24" as="1" withdraw="true"/></update-rpki>)",
       "no ROA for 192.0.2.0/24 with maximum length 24"},
      {R"(<update-rpki><aspa customer="1" withdraw="true"/></update-rpki>)", "no ASPA of AS 1"},
      {R"(<update-rpki><key as="1" name="next" withdraw="true"/></update-rpki>)", "no such key"},
  };
  for (const auto& [step, cause] : cases) {
    const std::string error = refusal(step);
    EXPECT_THAT(error, testing::StartsWith("s.xml:6:")) << step;
    EXPECT_THAT(error, testing::ContainsRegex("error: [^\n]*" + cause)) << step;
  }
}

TEST(Loader, GivesAllErrorsAtOnce) {
  EXPECT_THAT(refusal("<nonsense/>\n<withdraw from=\"x\" prefix=\"192.0.2.0/24\"/>\n<withdraw "
                      "from=\"left\" prefix=\"1\"/>"),
              testing::ContainsRegex("s.xml:6:.*s.xml:7:.*s.xml:8:"));
}

TEST(Loader, RefusesAScenarioThatChecksNothing) {
  EXPECT_THAT(error_of([] { with_steps(R"(<announce from="left" prefix="192.0.2.0/24"/>)"); }),
              HasSubstr("no check"));
}

TEST(Loader, MakesAScenarioOfEachCase) {
  const auto scenarios = with_steps(
      std::string(R"(<announce from="left" prefix="${prefix}"/>)") + any_check,
      R"(<cases><case name="a" prefix="192.0.2.0/24"/><case name="b" prefix="2001:db8::/32"/></cases>)");
  ASSERT_EQ(scenarios.size(), 2);
  EXPECT_EQ(scenarios[1].id, "s/b");
  EXPECT_EQ(scenarios[1].steps_of<Announce>().at(0)->prefix, parse_prefix("2001:db8::/32"));
}

TEST(Loader, ReadsWhatACheckShowsAndSinceWhen) {
  const auto scenarios = with_steps(
      R"(<expect-none from="right" to="left" prefix="192.0.2.0/24" also-shows="rfc8654-4-receive" may-defer="true" since="2"/>)");
  const Check& check = *scenarios.at(0).steps_of<Check>().at(0);
  EXPECT_THAT(check.requirements, testing::IsEmpty());
  EXPECT_THAT(check.also_shows, testing::ElementsAre("rfc8654-4-receive"));
  EXPECT_TRUE(check.may_defer);
  EXPECT_EQ(check.since, 2);
  EXPECT_EQ(scenarios[0].since, 1);
}

TEST(Loader, GivesOneErrorForOneCause) {
  for (const char* value : {"${typo}", "&entity;"}) {
    const std::string error = refusal(fmt::format(R"(<announce from="left" prefix="{}"/>)", value));
    EXPECT_EQ(error.find("error:"), error.rfind("error:")) << error;
  }
  const std::string error =
      refusal(R"(<announce from="left" prefix="${p}"/>)", R"(<let name="p" value="${typo}"/>)");
  EXPECT_EQ(error.find("error:"), error.rfind("error:")) << error;
}

TEST(Loader, GivesTheNeighboursTheEncodingsThatAScenarioNames) {
  const auto with_encodings = [](const char* list) {
    std::string text = with_steps(any_check).at(0).at.source->text;
    text.insert(text.find(" id="), fmt::format(R"( encodings="{}")", list));
    return parse_scenarios("s.xml", text, Catalogue(PATHPROOF_SOURCE "/scenarios/requirements"));
  };
  EXPECT_THAT(with_encodings("prefix-after attributes-reversed").at(0).variation.style.choices,
              testing::ElementsAre(WireChoice::attributes_reversed, WireChoice::prefix_after));
  EXPECT_THAT(error_of([&] { with_encodings("high-ases"); }),
              testing::HasSubstr("'high-ases' is not a way for a neighbour to write its messages"));
}

TEST(Loader, RefusesTwoRevisionsOfOneProtocol) {
  EXPECT_EQ(to_string(profile_from("ASPA-11, bgpsec-08")), "bgpsec-08 aspa-11");
  EXPECT_THROW(profile_from("rfc8205 bgpsec-08"), std::invalid_argument);
}

}  // namespace
}  // namespace pathproof
