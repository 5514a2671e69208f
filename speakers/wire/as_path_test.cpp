#include "speakers/wire/testing.h"

namespace pathproof {
namespace {

TEST(Asn, IsReadInEveryUsualSpelling) {
  EXPECT_EQ(parse_asn("64500"), Asn{64500});
  EXPECT_EQ(parse_asn("AS64500"), Asn{64500});
  EXPECT_EQ(parse_asn("as1.10"), Asn{65546});
  EXPECT_EQ(parse_asn("4294967295"), Asn{UINT32_MAX});
  for (const char* wrong : {"", "AS", "4294967296", "-1", "1.65536", "1.2.3", "0x10", "64500x"}) {
    EXPECT_EQ(parse_asn(wrong), std::nullopt) << wrong;
  }
}

TEST(AsPath, CountsASetAsOneAndAConfederationAsNone) {
  EXPECT_EQ(parse_as_path("(65001 65002) 64500*3 {64496 64497}").length(), 4);
}

TEST(AsPath, HasTheLayoutOfRfc4271) {
  const AsPath path = parse_as_path("64500 65536 {1}");
  EXPECT_EQ(encode_as_path(path, true), hex("0202 0000fbf4 00010000 0101 00000001"));
  EXPECT_EQ(encode_as_path(path, false), hex("0202 fbf4 5ba0 0101 0001"));
}

TEST(AsPath, SplitsALongSequenceOnTheWireOnly) {
  const AsPath path = parse_as_path("64500*300");
  const Bytes octets = encode_as_path(path, true);
  EXPECT_EQ(octets.size(), 2 * 2 + 300 * 4);
  EXPECT_EQ(decode_as_path(octets, true), path);
}

TEST(AsPath, RefusesMalformedSegments) {
  for (const char* wrong : {"0200", "0501 00000001", "0202 00000001", "02"}) {
    EXPECT_THROW(decode_as_path(hex(wrong), true), WireError) << wrong;
  }
  for (const char* wrong : {"{1", "1}", "{}", "{1 {2}}", "1*", "one", "1*99999999"}) {
    EXPECT_THROW(parse_as_path(wrong), std::invalid_argument) << wrong;
  }
}

TEST(AsPath, MergesAs4PathByRfc6793) {
  EXPECT_EQ(to_string(merge_as4_path(parse_as_path("1 23456 2"), parse_as_path("65536 2"))),
            "1 65536 2");
  EXPECT_EQ(to_string(merge_as4_path(parse_as_path("23456"), parse_as_path("65536 2"))), "23456");
}

TEST(AsPath, SurvivesTheWireAndText) {
  expect_property([] {
    AsPath path;
    for (int segments = pick(0, 4); segments > 0; --segments) {
      AsPathSegment segment{SegmentType{pick<std::uint8_t>(1, 4)}, std::vector<Asn>(pick(1U, 6U))};
      std::ranges::generate(segment.ases, [] { return Asn{pick(65534U, 65537U)}; });
      path.append(segment);
    }
    RC_ASSERT(decode_as_path(encode_as_path(path, true), true) == path);
    RC_ASSERT(parse_as_path(to_string(path)) == path);
  });
}

TEST(SecurePath, RebuildsTheAsPathByRfc8205) {
  EXPECT_EQ(to_string(reconstruct_as_path(parse_secure_path("(65001) 64510 64500*0 64499*2"))),
            "(65001) 64510 64499 64499");
}

}  // namespace
}  // namespace pathproof
