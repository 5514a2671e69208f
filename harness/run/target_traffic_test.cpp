#include "harness/run/target_traffic.h"

#include <gtest/gtest.h>

namespace pathproof {
namespace {

TargetTraffic sent_to_the_limit(std::size_t octets_each, std::size_t between_rests) {
  TargetTraffic traffic;
  for (std::size_t count = 0; !traffic.over_limit(); ++count) {
    if (count % between_rests == 0) {
      traffic.mark_quiet();
    }
    traffic.add_message(octets_each);
  }
  return traffic;
}

TEST(TargetTraffic, IsAFloodOnlyIfTheTargetDoesNotComeToRest) {
  for (const std::size_t octets : {19, 4096}) {
    EXPECT_TRUE(sent_to_the_limit(octets, SIZE_MAX).floods()) << octets;
    EXPECT_FALSE(sent_to_the_limit(octets, 1000).floods()) << octets;
  }
}

}  // namespace
}  // namespace pathproof
