#include "speakers/wire/restart.h"

#include "speakers/wire/testing.h"
#include "speakers/wire/update.h"

namespace pathproof {
namespace {

TEST(GracefulRestart, HasTheLayoutOfRfc4724) {
  GracefulRestart restart{false, 120, both_families, {.ipv6 = true}};
  Open open{.capabilities = {restart_capability({}), restart_capability(restart)}};
  mark_restarted(open);
  restart.restarted = true;
  EXPECT_EQ(to_hex(open.capabilities[1].value), "80780001010000020180");
  EXPECT_EQ(restart_of(open), restart);

  open.capabilities[1].value.pop_back();
  EXPECT_EQ(restart_of(open), std::nullopt);
}

TEST(GracefulRestart, OnlyAnEmptyUpdateEndsTheRib) {
  EXPECT_EQ(to_hex(body_of(encode_end_of_rib(Family::ipv4))), "00000000");
  EXPECT_EQ(to_hex(body_of(encode_end_of_rib(Family::ipv6))), "00000006800F03000201");
  for (const Family family : all_families) {
    EXPECT_EQ(decode_update(encode_end_of_rib(family), {}).end_of_rib, family);
    EXPECT_EQ(decode_update(encode_withdrawal({{family}}), {}).end_of_rib, std::nullopt);
  }
}

}  // namespace
}  // namespace pathproof
