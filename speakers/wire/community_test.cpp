#include "speakers/wire/testing.h"
#include "speakers/wire/update.h"

namespace pathproof {
namespace {

TEST(Community, ReadsNumbersAndWellKnownNames) {
  EXPECT_EQ(to_hex(encode_communities({parse_community("NO-EXPORT"), parse_community("1:65535")})),
            "FFFFFF010001FFFF");
  EXPECT_EQ(to_string(parse_community("65535:65283")), "no-export-subconfed");
  EXPECT_EQ(to_string(parse_large_community("4294967295:0:2")), "4294967295:0:2");
  for (const char* bad : {"", "1", "1:", ":1", "65536:1", "1:2:3", "no-such"}) {
    EXPECT_THROW(parse_community(bad), std::invalid_argument) << bad;
  }
  for (const char* bad : {"1:2", "1:2:3:4", "1:2:4294967296"}) {
    EXPECT_THROW(parse_large_community(bad), std::invalid_argument) << bad;
  }
}

TEST(Community, ALargeOneThatIsRepeatedCountsOnce) {
  const PathAttributes sent{.as_path = AsPath(),
                            .large_communities = {{2, 0, 0}, {1, 0, 0}, {2, 0, 0}}};
  const Update update =
      decode_update(encode_announcement(parse_prefix("192.0.2.0/24"), sent, localhost, {}), {});
  EXPECT_EQ(joined(update.attributes.large_communities), "1:0:0 2:0:0");
  EXPECT_EQ(update.next_hop, localhost);
  EXPECT_THROW(decode_large_communities(Bytes(8)), WireError);
  EXPECT_THROW(decode_large_communities({}), WireError);
}

}  // namespace
}  // namespace pathproof
