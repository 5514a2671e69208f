#include "harness/run/target_fit.h"

#include <gmock/gmock.h>

#include "harness/language/loader.h"

namespace pathproof {
namespace {

class TargetFit : public testing::Test {
 protected:
  TargetFit() {
    manifest_.features.erase(Feature::scripted);
    manifest_.can_drop = {all_verdict_kinds.begin(), all_verdict_kinds.end()};
  }

  // The target stands between `left` and `right`.
  std::string lacks(const std::string& steps, const std::string& options = {},
                    const std::string& rpki = {}) {
    static const Catalogue catalogue(PATHPROOF_SOURCE "/scenarios/requirements");
    const std::string text = fmt::format(R"(<scenario format="1" id="s"><title>T</title><topology>
        <router name="target" as="2" under-test="true" {}/>
        <router name="left" as="1"/><router name="right" as="3"/>
        <link between="left target"/><link between="target right"/>
        </topology><rpki>{}</rpki><steps>{}</steps></scenario>)",
                                         options, rpki, steps);
    return joined(lacking(manifest_, parse_scenarios("s.xml", text, catalogue).at(0), 0, catalogue),
                  ", ");
  }

  static std::string signs(std::string_view from, std::string_view prefix) {
    return fmt::format(R"(<announce from="{0}" prefix="{1}"/>
        <expect from="target" to="right" prefix="{1}" signatures="valid"/>)",
                       from, prefix);
  }

  static std::string judges(std::string_view verdict) {
    return fmt::format(R"(<announce from="left" prefix="192.0.2.0/24"/>
        <expect-verdict at="target" from="left" prefix="192.0.2.0/24" {}="valid"/>)",
                       verdict);
  }

  Manifest manifest_ = builtin_manifest();
};

TEST_F(TargetFit, NeedsOnlyTheDirectionsAndFamiliesThatTheChecksDependOn) {
  manifest_.bgpsec.receive = {.ipv4 = true};
  EXPECT_EQ(lacks(signs("left", "192.0.2.0/24")), "");
  EXPECT_EQ(lacks(signs("left", "2001:db8::/32")), "bgpsec-receive-ipv6");
  EXPECT_EQ(lacks(signs("target", "2001:db8::/32")), "");

  manifest_.bgpsec.send = {};
  EXPECT_EQ(lacks(signs("left", "192.0.2.0/24")), "bgpsec-send-ipv4");
  EXPECT_EQ(lacks(judges("bgpsec")), "");
  EXPECT_EQ(lacks(R"(<expect-open from="target" to="left" has="bgpsec-send-ipv6"/>)"),
            "bgpsec-send-ipv6");

  manifest_.features.erase(Feature::bgpsec);
  EXPECT_EQ(lacks(signs("left", "192.0.2.0/24")), "bgpsec");
}

TEST_F(TargetFit, NamesAnRtrVersionThatCannotCarryWhatIsNeeded) {
  manifest_.features.erase(Feature::rtr_2);
  EXPECT_EQ(lacks(judges("aspa")), "rtr-2 (RTR version 1 has no ASPAs)");
  EXPECT_EQ(lacks(judges("origin")), "");
}

TEST_F(TargetFit, CannotRejectByAVerdictThatItCannotDropBy) {
  manifest_.can_drop.erase(VerdictKind::bgpsec);
  EXPECT_EQ(lacks(judges("bgpsec")), "");
  EXPECT_EQ(lacks(judges("bgpsec"), "reject='bgpsec-not-valid'"),
            "a way to drop routes by their bgpsec verdict");
}

TEST_F(TargetFit, IsNotJudgedOnRoasThatItIgnoresByDesign) {
  const auto with_roa_for = [&](int as) {
    return lacks(judges("origin"), {}, fmt::format("<roa prefix='192.0.2.0/24' as='{}'/>", as));
  };
  EXPECT_EQ(with_roa_for(64511), "");
  manifest_.takes_documentation_roas = false;
  EXPECT_EQ(with_roa_for(64511), "ROAs for documentation ASes");
  EXPECT_EQ(with_roa_for(64512), "");
}

TEST_F(TargetFit, KeepsChosenMarkersApartFromTheScenariosRoutes) {
  manifest_.markers.ipv4 = {parse_prefix("192.0.0.0/16"), 24};
  EXPECT_EQ(lacks(signs("left", "198.51.100.0/24")), "");
  EXPECT_EQ(lacks(signs("left", "192.0.2.0/24")), "<markers> that leave out 192.0.2.0/24");

  manifest_.markers.ipv4 = {parse_prefix("11.0.0.0/23"), 24};
  EXPECT_EQ(lacks(signs("left", "192.0.2.0/24")), "<markers> with room for 4 ipv4 prefixes");
}

TEST_F(TargetFit, MayHaveIpv6Alone) {
  manifest_.ipv4 = false;
  EXPECT_EQ(lacks(signs("left", "192.0.2.0/24")), "ipv4");
  EXPECT_EQ(lacks(signs("left", "2001:db8::/32")), "");
}

}  // namespace
}  // namespace pathproof
