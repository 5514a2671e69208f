#include "speakers/wire/open.h"
#include "speakers/wire/testing.h"

namespace pathproof {
namespace {

Update decoded(const std::string& attributes, const char* nlri = "18c00002") {
  const Bytes field = hex(attributes);
  return decode_update(
      frame_message(MessageType::update,
                    Writer().u16(0).u16(field.size()).bytes(field).bytes(hex(nlri)).view()),
      {});
}

std::string mandatory_and(const char* more) {
  return std::string("40010100 4002060201 0000fbf0 400304 c0000201 ") + more;
}

TEST(Update, IsTreatedAsWithdrawWhereRfc7606SaysSo) {
  EXPECT_FALSE(decoded(mandatory_and("")).malformed);
  for (const char* wrong :
       {"800403 000000", "c00803 000000", "c02303 000000", "400404 00000000", "c00808 00"}) {
    const Update update = decoded(mandatory_and(wrong));
    EXPECT_TRUE(update.malformed) << wrong;
    EXPECT_EQ(update.announced, std::vector{parse_prefix("192.0.2.0/24")}) << wrong;
  }
  EXPECT_TRUE(decoded("40010103 4002060201 0000fbf0 400304 c0000201").malformed);
  EXPECT_TRUE(decoded("4002060201 0000fbf0 400304 c0000201").malformed);
}

TEST(Update, DiscardsABadAggregatorAndKeepsTheRoute) {
  const Update update = decoded(mandatory_and("c00703 000000"));
  EXPECT_FALSE(update.malformed);
  EXPECT_FALSE(update.attributes.aggregator);
  EXPECT_EQ(update.discarded.size(), 1);
}

TEST(Update, KeepsThePartialBitOfAKnownAttribute) {
  const auto flags_passed_on = [](const char* attribute, std::uint8_t type) {
    const Update update = decoded(mandatory_and(attribute));
    return announcement_frame(update.announced, update.attributes, localhost, {}).find(type)->flags;
  };
  EXPECT_EQ(flags_passed_on("e02304 0000fbf0", attribute::otc), 0xE0);
  EXPECT_EQ(flags_passed_on("e00804 fbf00001", attribute::communities), 0xE0);
  EXPECT_EQ(flags_passed_on("c02304 0000fbf0 e00804 fbf00001", attribute::otc), 0xC0);
}

TEST(Update, ResetsTheSessionWhenThePrefixesCannotBeFound) {
  EXPECT_THROW(decoded(mandatory_and(""), "21c000020000"), SessionError);
  EXPECT_THROW(decoded(mandatory_and("800f03 000101 800f03 000101")), SessionError);
}

TEST(Update, ClearsTrailingBitsAndRemembersThem) {
  const Update update = decoded(mandatory_and(""), "17c00003");
  EXPECT_EQ(update.announced, std::vector{parse_prefix("192.0.2.0/23")});
  EXPECT_TRUE(update.with_trailing_bits);
}

BgpsecPath pick_bgpsec_path() {
  BgpsecPath path{SecurePath(pick(1U, 5U)), std::vector<SignatureBlock>(1)};
  for (SecurePathSegment& segment : path.segments) {
    segment = {Asn{pick(1U, UINT32_MAX)}, pick<std::uint8_t>(0, 255), pick<std::uint8_t>(0, 255)};
    path.blocks[0].signatures.push_back({{pick<std::uint8_t>(0, 255)}, Bytes(pick(1U, 80U), 7)});
  }
  return path;
}

TEST(Update, SurvivesTheWire) {
  expect_property([] {
    const Dialect dialect{{BgpsecRevision{pick<std::uint8_t>(0, 1)}}, true, false};
    const Prefix prefix = pick_prefix();
    PathAttributes attributes{.origin = pick<std::uint8_t>(0, 2),
                              .med = pick(0U, UINT32_MAX),
                              .local_pref = 100,
                              .otc = Asn{pick(1U, UINT32_MAX)}};
    if (pick(0, 1) == 0) {
      attributes.bgpsec_path = pick_bgpsec_path();
    } else {
      attributes.as_path = reconstruct_as_path(pick_bgpsec_path().segments);
    }

    const Update update = decode_update(
        encode_announcement(prefix, attributes, {prefix.family(), {10, 0, 0, 1}}, dialect),
        dialect);
    RC_ASSERT(!update.malformed);
    RC_ASSERT(update.announced == std::vector{prefix});
    RC_ASSERT(update.attributes == attributes);
    RC_ASSERT(decode_update(encode_withdrawal(prefix), dialect).withdrawn == std::vector{prefix});
    RC_ASSERT(parse_prefix(to_string(prefix)) == prefix);
  });
}

TEST(Update, HasPathIdentifiersOnlyInTheFamiliesThatTheDialectNames) {
  const Bytes message = encode_update_frame(
      {{},
       {{attribute::optional, attribute::mp_reach,
         hex("000201 10 20010db8000000000000000000000001 00 00000007 20 20010db8")}},
       hex("18 c63364 18 cb0071")});
  const Update update = decode_update(message, {.add_path = {.ipv6 = true}});
  EXPECT_EQ(joined(update.announced), "198.51.100.0/24 203.0.113.0/24 2001:db8::/32");
  EXPECT_THAT(update.path_ids, testing::ElementsAre(std::nullopt, std::nullopt, 7U));
}

TEST(Update, NamesAFamilyThatItPassesOverUnlessItHasNoRoute) {
  const auto passed_over = [](const char* value) {
    const UpdateFrame frame{{}, {{attribute::optional, attribute::mp_unreach, hex(value)}}, {}};
    return decode_update(encode_update_frame(frame), {}).passed_over;
  };
  EXPECT_EQ(passed_over("000102 18 c63364"), (AfiSafi{1, 2}));
  EXPECT_EQ(passed_over("000102"), std::nullopt);
}

TEST(Open, SurvivesTheWire) {
  expect_property([] {
    Open open{Asn{pick(1U, 65535U)}, pick<std::uint16_t>(3, 600), pick(1U, UINT32_MAX), {}};
    for (int count = pick(0, 8); count > 0; --count) {
      open.capabilities.push_back({pick<std::uint8_t>(128, 255), Bytes(pick(0U, 60U), 1)});
    }
    RC_ASSERT(decode_open(encode_open(open)) == open);
  });
}

TEST(Message, IsFramedOnlyOnceItIsWhole) {
  Bytes keepalive = frame_message(MessageType::keepalive);
  EXPECT_EQ(framed_size(ByteView(keepalive).first(header_size - 1)), 0);
  EXPECT_EQ(framed_size(keepalive), header_size);
  keepalive[0] = 0;
  EXPECT_THROW(framed_size(keepalive), SessionError);
}

}  // namespace
}  // namespace pathproof
