#include "harness/judge/testing.h"

namespace pathproof {
namespace {

// `rest` is what follows the prefix in <expect>.
bool holds_for(const std::string& rest, PathAttributes sent) {
  TestWire wire(R"(<announce from="a" $P/><expect from="t" to="z" $P )" + rest);
  sent.as_path = parse_as_path("5 1");
  wire.announce_with(TestWire::to_z, sent);
  return wire.judged().outcome == Outcome::pass;
}

TEST(ExpectedAttributes, CommunitiesAreASetInWhichTagsDoNotCount) {
  const PathAttributes sent{.communities = {{2, 2}, tag::not_from_customer, {1, 1}}};
  EXPECT_TRUE(holds_for(R"(communities="1:1 2:2"/>)", sent));
  EXPECT_FALSE(holds_for(R"(communities="1:1"/>)", sent));
  EXPECT_FALSE(holds_for(R"(communities="1:1 2:2 3:3"/>)", sent));
  EXPECT_TRUE(holds_for(R"(contains="2:2" lacks="no-export 1:1:1"/>)", sent));
  EXPECT_FALSE(holds_for(R"(contains="2:2 3:3"/>)", sent));
  EXPECT_FALSE(holds_for(R"(lacks="3:3 1:1"/>)", sent));
  EXPECT_TRUE(
      holds_for(R"(><has-attribute type="8">00010001 00020002</has-attribute></expect>)", sent));
  EXPECT_FALSE(holds_for(R"(><has-attribute type="8">00010001</has-attribute></expect>)", sent));
}

TEST(ExpectedAttributes, TagsAloneAreNoAttributeUnlessTheCheckNamesThem) {
  const PathAttributes sent{.communities = {tag::not_from_customer}};
  EXPECT_TRUE(holds_for(R"(communities="absent"><lacks-attribute type="8"/></expect>)", sent));
  EXPECT_FALSE(holds_for(R"(><has-attribute type="8"/></expect>)", sent));
  EXPECT_TRUE(holds_for(R"(contains="65100:1"/>)", sent));
  EXPECT_FALSE(holds_for(R"(lacks="65100:1"/>)", sent));
}

TEST(ExpectedAttributes, ARepeatedLargeCommunityIsSeen) {
  const PathAttributes sent{.large_communities = {{1, 2, 3}, {1, 2, 3}}};
  EXPECT_TRUE(holds_for(R"(contains="1:2:3"/>)", sent));
  EXPECT_FALSE(holds_for(R"(large-communities="1:2:3"/>)", sent));
}

TEST(ExpectedAttributes, NumbersAndTheNextHopGoByName) {
  const PathAttributes sent{.med = 0};
  EXPECT_TRUE(holds_for(R"(med="0" local-pref="absent" next-hop="t"/>)", sent));
  EXPECT_TRUE(holds_for(R"(next-hop="0.0.0.5"/>)", sent));
  for (const char* wrong : {R"(med="1"/>)", R"(med="absent"/>)", R"(local-pref="100"/>)",
                            R"(next-hop="a"/>)", R"(next-hop="z"/>)"}) {
    EXPECT_FALSE(holds_for(wrong, sent)) << wrong;
  }
}

TEST(ExpectedAttributes, ABadValueIsRefusedWithItsCause) {
  for (const auto& each : std::vector<std::pair<std::string, std::string>>{
           {R"(med="1")", "'med' needs 'as-path'"},
           {R"(as-path="1" communities="65101:11")", "kept for Pathproof's own tags"},
           {R"(as-path="1" large-communities="1:2")", "is not a large community"},
           {R"(as-path="1" next-hop="::1")", "takes an ipv4 next hop"},
           {R"(as-path="1" next-hop="z")", "there is no link between a and z"}}) {
    EXPECT_THAT(error_of([&] { test_scenario(R"(<announce from="a" $P )" + each.first + "/>"); }),
                HasSubstr(each.second));
  }
}

}  // namespace
}  // namespace pathproof
