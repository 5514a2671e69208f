#include "speakers/rules/origin.h"

#include "speakers/wire/testing.h"

namespace pathproof {
namespace {

TEST(Origin, FollowsRfc6811) {
  const RoaTable table(
      {{parse_prefix("192.0.2.0/24"), 25, Asn{1}}, {parse_prefix("2001:db8::/32"), 48, as_zero}});
  const auto verdict = [&](const char* prefix, const char* path) {
    return to_string(table.validate(parse_prefix(prefix), origin_of(parse_as_path(path), Asn{1})));
  };
  EXPECT_EQ(verdict("192.0.2.128/25", "2 1"), "valid");
  EXPECT_EQ(verdict("192.0.2.0/24", ""), "valid");
  EXPECT_EQ(verdict("192.0.2.0/26", "1"), "invalid");
  EXPECT_EQ(verdict("192.0.2.0/24", "1 2"), "invalid");
  EXPECT_EQ(verdict("192.0.2.0/24", "2 {1}"), "invalid");
  EXPECT_EQ(verdict("2001:db8::/32", "0"), "invalid");
  EXPECT_EQ(verdict("192.0.2.0/23", "1"), "not-found");
}

// Only a few bits differ, so that the prefixes nest and repeat.
Prefix pick_crowded_prefix() {
  constexpr std::array<unsigned, 7> places{0, 7, 8, 31, 63, 64, 127};
  Prefix prefix{{all_families.at(pick(0U, 1U))}};
  for (const unsigned bit : places) {
    prefix.address.octets.at(bit / 8) |= static_cast<std::uint8_t>(pick(0U, 1U) << (7 - bit % 8));
  }
  const unsigned length = places.at(pick<unsigned>(0, places.size() - 1)) + pick(0U, 1U);
  return prefix.truncated(std::min(length, max_length_of(prefix.family())));
}

TEST(Origin, TheTableFindsWhatASearchOfEveryRoaFinds) {
  expect_property([] {
    std::set<Roa> roas;
    for (int left = pick(0, 30); left > 0; --left) {
      const Prefix prefix = pick_crowded_prefix();
      roas.insert({prefix, prefix.length, Asn{pick(0U, 2U)}});
    }
    const RoaTable table(roas);

    for (int left = 10; left > 0; --left) {
      const Prefix prefix = pick_crowded_prefix();
      std::vector<Roa> covering;
      std::ranges::copy_if(roas, std::back_inserter(covering),
                           [&](const Roa& roa) { return roa.prefix.covers(prefix); });
      RC_ASSERT(table.covering(prefix) == covering);
    }
  });
}

}  // namespace
}  // namespace pathproof
