#include "speakers/rules/private_as.h"

#include "speakers/rules/path_checks.h"
#include "speakers/wire/testing.h"

namespace pathproof {
namespace {

std::string hidden(const char* path, PrivateAses how) {
  return to_string(
      hide_private_ases(parse_as_path(path), {{.private_ases = how}, {.local_as = Asn{5}}}));
}

TEST(PrivateAses, BothRangesGoUpToTheirEnds) {
  EXPECT_EQ(hidden("64511 64512 65534 65535", PrivateAses::remove), "64511 65535");
  EXPECT_EQ(hidden("4199999999 4200000000 4294967294 4294967295", PrivateAses::remove),
            "4199999999 4294967295");
  EXPECT_EQ(hidden("1 {64512} 2", PrivateAses::remove), "1 2");
  EXPECT_EQ(hidden("64512", PrivateAses::remove), "empty");
  EXPECT_EQ(hidden("1 64512 2", PrivateAses::replace), "1 5 2");
  EXPECT_EQ(hidden("1 64512", PrivateAses::keep), "1 64512");
}

TEST(AllowasIn, CountsEachOfTheRoutersAsesByItself) {
  const Adjacency from{{.global_as = Asn{5}, .migration = Migration{Asn{6}}, .allowas_in = 1},
                       {.local_as = Asn{6}, .peer_as = Asn{1}}};
  const auto errors = [&](const char* path) {
    return check_path({.announced = {Prefix()}, .attributes = {.as_path = parse_as_path(path)}},
                      from);
  };
  EXPECT_TRUE(errors("1 5 6").empty());
  EXPECT_EQ(errors("1 5 2 {5}"), std::vector{PathError::loop});
  EXPECT_EQ(errors("1 6 6"), std::vector{PathError::loop});
}

}  // namespace
}  // namespace pathproof
