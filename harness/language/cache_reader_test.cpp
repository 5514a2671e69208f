#include "harness/language/loader.h"
#include "speakers/wire/testing.h"

namespace pathproof {
namespace {

Scenario with_cache(const std::string& rpki, const std::string& steps = {}) {
  static const Catalogue catalogue(PATHPROOF_SOURCE "/scenarios/requirements");
  return parse_scenarios("s.xml",
                         fmt::format(R"(<scenario format="1" id="s"><title>T</title>
<topology><router name="a" as="1"/><router name="t" as="2" under-test="true"/>
<link between="a t"/></topology>{}
<steps>{}<expect-session at="t" with="a" state="up"/></steps></scenario>)",
                                     rpki, steps),
                         catalogue)
      .at(0);
}

TEST(CacheReader, ExpandsCountsAndRanges) {
  const Scenario scenario = with_cache(R"(<rpki><roa prefix="10.0.254.0/23" count="2" as="1"/>
    <aspa customer="1" providers="3 4294967294-4294967295"/></rpki>)");
  const auto last = scenario.rpki.rbegin();
  EXPECT_EQ(joined(std::get<Aspa>(last[0].record).providers), "3 4294967294 4294967295");
  EXPECT_EQ(std::get<Roa>(last[1].record).prefix, parse_prefix("10.1.0.0/23"));
  EXPECT_EQ(std::get<Roa>(last[2].record).prefix, parse_prefix("10.0.254.0/23"));
}

TEST(CacheReader, RefusesWhatCouldNotBeDone) {
  const std::vector<std::pair<std::string, std::string>> cases{
      {R"(<set-cache error="12"/>)", "'error' needs 'close'"},
      {R"(<set-cache serial="5"/>)", "'serial' needs 'restart'"},
      {R"(<set-cache cache="second"/>)", "only one cache"},
      {R"(<set-cache retry="0"/>)", "1 to 7200 seconds"},
      {R"(<set-cache state="dwon"/>)", "did you mean 'down'"},
      {R"(<send-pdu to="t" type="8" size="7"/>)", "a header has 8 octets"},
      {R"(<send-pdu to="t" type="8" alone="true" place="after"/>)", "no response"},
      {R"(<expect-rtr at="t" correct="serial"/>)", "did you mean 'serials'"},
      {R"(<update-rpki><roa prefix="128.0.0.0/1" count="2" as="1"/></update-rpki>)", "only 1 free"},
      {R"(<update-rpki><roa prefix="::/64" count="100001" as="1"/></update-rpki>)", "1 to 100000"},
      {R"(<update-rpki><aspa customer="1" providers="5-4"/></update-rpki>)", "runs backwards"},
      {R"(<update-rpki><aspa customer="1" providers="1-4294967295"/></update-rpki>)", "at most"},
      {R"(<update-rpki><key as="1" ski-of="1"/></update-rpki>)", "own SKI"},
      {R"(<update-rpki><key as="1" flaw="empty" withdraw="true"/></update-rpki>)", "no such key"},
  };
  for (const auto& each : cases) {
    EXPECT_THAT(error_of([&] { with_cache({}, each.first); }), HasSubstr(each.second));
  }
}

TEST(CacheNeeds, FollowFromTheTimersThatAScenarioReliesOn) {
  const auto needs = [](const std::string& rpki, const std::string& steps) {
    return joined(cache_needs(with_cache(rpki, steps), 1));
  };
  EXPECT_EQ(needs({}, {}), "");
  EXPECT_EQ(needs(R"(<rpki state="silent"/>)", "<set-cache/>"), "rtr");
  EXPECT_EQ(needs(R"(<rpki state="down"/>)", "<set-cache/>"), "rtr quick-retry");
  EXPECT_EQ(needs({}, R"(<set-cache close="true"/>)"), "rtr rtr-1");
  EXPECT_EQ(needs(R"(<rpki version="0"/>)", R"(<set-cache close="true"/>)"), "rtr quick-retry");
  EXPECT_EQ(needs(R"(<rpki expire="599"/>)", {}), "rtr-1 short-expiry");
  EXPECT_EQ(needs(R"(<rpki expire="600"/>)", {}), "rtr-1");
}

}  // namespace
}  // namespace pathproof
