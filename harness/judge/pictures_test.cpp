#include "harness/judge/pictures.h"

#include <ranges>

#include "harness/judge/testing.h"

namespace pathproof {
namespace {

// "a>t t>z", with "!" for a link that has no route.
std::string way_in(const CheckResult& check) {
  constexpr auto names = words("a", "b", "z", "t");
  std::vector<std::string> parts;
  parts.reserve(check.pointer.pictures.way.size());
  for (const Crossing& each : check.pointer.pictures.way) {
    parts.push_back(
        fmt::format("{}{}{}", names.at(each.from), each.stands ? ">" : "!", names.at(each.to)));
  }
  return joined(parts);
}

TEST(Pictures, TheWayFollowsTheInputThatFits) {
  TestWire wire(R"(<announce from="a" $P/> <expect from="t" to="z" $P/>)");
  wire.announce(TestWire::from_a, "1 7");
  wire.announce(TestWire::from_b, "2 7");
  EXPECT_EQ(way_in(wire.judged()), "b>t t!z");
  wire.announce(TestWire::to_z, "5 1 7");
  EXPECT_EQ(way_in(wire.judged()), "a>t t>z");
  wire.next_step(false);
  wire.announce(TestWire::from_b, "2 7");
  wire.announce(TestWire::to_z, "5 8");
  EXPECT_EQ(way_in(wire.judged()), "t>z");
}

TEST(Pictures, TheWayStopsWhereTwoInputsFit) {
  TestWire wire(R"(<announce from="a" $P/> <expect from="t" to="z" $P/>)");
  wire.announce(TestWire::from_a, "1 7");
  wire.announce(TestWire::from_b, "1 7");
  wire.announce(TestWire::to_z, "5 1 7");
  EXPECT_EQ(way_in(wire.judged()), "t>z");
}

TEST(Pictures, KeepExpectedAndObservedApart) {
  TestWire wire(R"(<announce from="a" $P/>
                   <expect from="t" to="z" $P secure-path="5 6*0 1" signatures="valid"/>)");
  wire.announce(TestWire::from_a, parse_secure_path("1"));
  EXPECT_EQ(wire.judged().pointer.pictures.received.value().as_path, "1");
  wire.announce(TestWire::to_z, parse_secure_path("5 6 1"));

  const Pictures pictures = wire.judged().pointer.pictures;
  EXPECT_EQ(pictures.expected.value().as_path, "5 1");
  const DrawnPath& seen = pictures.observed.value();
  EXPECT_EQ(std::tie(seen.as_path, seen.receiver), std::tuple("5 6 1", 9U));
  std::vector<std::string> segments;
  segments.reserve(seen.segments.size());
  for (const DrawnSegment& each : seen.segments) {
    segments.push_back(fmt::format("{} {}", each.added_by, each.signature));
  }
  // This wire publishes no keys.
  EXPECT_THAT(segments, testing::ElementsAre("t fails", "t fails", "a fails"));
}

// The hops from the origin: "/" up, "\" down, "-" level, and "X" for one that decides. 1 lists 2,
// and 5 lists 4; the others have what `more` gives them.
std::string ramps_of(const char* path, AspaDirection direction,
                     const std::map<std::uint32_t, std::uint32_t>& more) {
  std::map<AspaCustomer, std::vector<Asn>> aspas{{{Asn{1}}, {Asn{2}}}, {{Asn{5}}, {Asn{4}}}};
  for (const auto& [customer, provider] : more) {
    aspas[{Asn{customer}}] = {Asn{provider}};
  }
  const AspaTable table(aspas, Family::ipv4);
  const DrawnRamps drawn =
      drawn_ramps(verify_aspa(parse_as_path(path), {direction}, table), direction, Asn{9}, table)
          .value();

  std::string text = drawn.verdict + " ";
  for (const auto& hop : std::views::reverse(drawn.hops)) {
    text += hop.decides ? 'X' : std::string_view("/-\\").at(code(hop.slope));
  }
  return text;
}

TEST(Pictures, OnlyTheHopsThatEndARampTooSoonDecide) {
  using enum AspaDirection;
  EXPECT_EQ(ramps_of("2 1", upstream, {}), "valid /");
  EXPECT_EQ(ramps_of("5 4 3 2 1", upstream, {{2, 0}, {3, 0}}), "invalid /X--");
  EXPECT_EQ(ramps_of("4 3 2 1", upstream, {{3, 0}}), "invalid //X");
  EXPECT_EQ(ramps_of("4 3 2 1", upstream, {}), "unknown /X-");
  EXPECT_EQ(ramps_of("5 4 2 1", downstream, {{2, 0}, {4, 0}}), "valid /-\\");
  EXPECT_EQ(ramps_of("5 4 2 1", downstream, {{2, 4}, {4, 2}}), "valid //\\");
  EXPECT_EQ(ramps_of("5 4 7 3 2 1", downstream, {{2, 0}, {4, 0}, {3, 0}}), "invalid /X-X\\");
  EXPECT_EQ(ramps_of("5 4 3 2 1", downstream, {}), "unknown /XX\\");
}

}  // namespace
}  // namespace pathproof
