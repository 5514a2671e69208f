#include "harness/run/forge.h"

#include "speakers/crypto/signature_form.h"
#include "speakers/rules/bgpsec.h"
#include "speakers/wire/testing.h"

namespace pathproof {
namespace {

// The signed path 3 2 1, sent to AS 4.
class Forge : public testing::Test {
 protected:
  Bytes message(const std::vector<Fault>& faults, const char* prefix = "192.0.2.0/24") {
    const Adjacency sender{{}, {.local_as = Asn{3}, .peer_as = Asn{4}, .four_octet = true}};
    return forge_update(parse_prefix(prefix),
                        {.path = parse_secure_path("3 2 1"), .faults = faults}, sender,
                        ipv4_address(1), keys_);
  }

  BgpsecPath path(const std::vector<Fault>& faults, const char* prefix = "192.0.2.0/24") {
    return decode_update(message(faults, prefix), {}).attributes.bgpsec_path.value_or(BgpsecPath());
  }

  std::vector<SignatureStatus> statuses(const BgpsecPath& path) {
    KeyTable table;
    for (const SecurePathSegment& segment : path.segments) {
      const RouterKey key = keys_[{segment.as, ""}].router_key(segment.as);
      table[{key.as, key.ski}].emplace_back(key.spki);
    }
    return verify_block({path, parse_prefix("192.0.2.0/24"), Asn{4}, {}}, path.blocks.at(0), table);
  }

 private:
  KeyStore keys_{1};
};

TEST_F(Forge, AShortSignatureIsValid) {
  for (const SignaturePart part : {SignaturePart::r, SignaturePart::s}) {
    const BgpsecPath made = path({{.kind = FaultKind::short_der, .segment = 1, .part = part}});
    const auto integers =
        integers_of(made.blocks.at(0).signatures.at(1).signature).value_or(SignatureIntegers());
    EXPECT_LT((part == SignaturePart::r ? integers.r : integers.s).size(), scalar_size);
    EXPECT_THAT(statuses(made), testing::Each(SignatureStatus::valid));
  }
}

TEST_F(Forge, AReplayHasTheOtherRoutesVeryOctets) {
  const char* other = "198.51.100.0/24";
  const auto genuine = path({}, other).blocks.at(0).signatures;
  const BgpsecPath replay =
      path({{.kind = FaultKind::replayed, .segment = 1, .prefix = parse_prefix(other)}});

  EXPECT_EQ(replay.blocks.at(0).signatures.at(1), genuine.at(1));
  EXPECT_EQ(replay.blocks.at(0).signatures.at(2), genuine.at(2));
  EXPECT_THAT(statuses(replay),
              testing::ElementsAre(SignatureStatus::valid, SignatureStatus::bad_signature,
                                   SignatureStatus::bad_signature));
}

TEST_F(Forge, ADegenerateSignatureSpoilsNoOther) {
  EXPECT_THAT(statuses(path({{.kind = FaultKind::degenerate, .segment = 1}})),
              testing::ElementsAre(SignatureStatus::valid, SignatureStatus::bad_signature,
                                   SignatureStatus::valid));
}

TEST_F(Forge, StrayAndMissingOctetsMakeThePathMalformed) {
  const std::size_t size = message({}).size();
  for (const auto& [kind, expected] : {std::pair{FaultKind::stray_in_path, size + 1},
                                       {FaultKind::stray_in_block, size + 1},
                                       {FaultKind::stray_at_end, size + 1},
                                       {FaultKind::cut_block, size - 1},
                                       {FaultKind::cut_attribute, size - 1}}) {
    const Bytes made = message({{.kind = kind, .number = 1}});
    EXPECT_EQ(made.size(), expected) << to_string(kind);
    EXPECT_TRUE(decode_update(made, {}).malformed) << to_string(kind);
  }
}

TEST_F(Forge, AMessageIsPaddedToItsSize) {
  EXPECT_EQ(message({{.kind = FaultKind::message_size, .number = 4096}}).size(), 4096);
  EXPECT_THROW(message({{.kind = FaultKind::message_size, .number = 100}}), WireError);
}

}  // namespace
}  // namespace pathproof
