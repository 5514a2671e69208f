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

}  // namespace
}  // namespace pathproof
