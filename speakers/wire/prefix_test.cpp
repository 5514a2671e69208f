#include "speakers/wire/prefix.h"

#include <arpa/inet.h>

#include "speakers/wire/testing.h"

namespace pathproof {
namespace {

TEST(Address, IsWrittenAsInetNtopWritesIt) {
  for (const unsigned group : {0x1U, 0xA0BU, 0xFFFFU}) {
    for (unsigned groups_set = 0; groups_set <= UINT8_MAX; ++groups_set) {
      Writer octets;
      for (unsigned i = 0; i < 8; ++i) {
        octets.u16((groups_set >> i & 1U) * group);
      }
      Reader reader(octets.view(), "the address");
      std::array<char, INET6_ADDRSTRLEN> text{};
      EXPECT_EQ(to_string(read_address(reader, Family::ipv6)),
                inet_ntop(AF_INET6, octets.view().data(), text.data(), text.size()));
    }
  }
}

TEST(Prefix, IsTruncatedAtAnyBit) {
  const Prefix ones = parse_prefix("ffff:ffff:ffff:ffff:ffff:ffff:ffff:ffff/128");
  EXPECT_EQ(to_string(ones.truncated(0)), "::/0");
  EXPECT_EQ(to_string(ones.truncated(9)), "ff80::/9");
  EXPECT_EQ(to_string(ones.truncated(65)), "ffff:ffff:ffff:ffff:8000::/65");
  EXPECT_EQ(ones.truncated(128), ones);
}

}  // namespace
}  // namespace pathproof
