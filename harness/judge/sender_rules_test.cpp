#include "harness/judge/sender_rules.h"

#include "harness/run/forge.h"
#include "speakers/rules/bgpsec.h"
#include "speakers/wire/testing.h"

namespace pathproof {
namespace {

// The breaches in the signed path 2 1, sent to AS 3 with this fault.
std::vector<Breach> breaches_with(const Fault& fault) {
  KeyStore keys(1);
  const Adjacency sender{{}, {.local_as = Asn{2}, .peer_as = Asn{3}, .four_octet = true}};
  const Adjacency receiver{
      {.global_as = Asn{3}},
      {.local_as = Asn{3}, .peer_as = Asn{2}, .four_octet = true, .bgpsec_receive = both_families}};
  const Bytes message = forge_update(parse_prefix("192.0.2.0/24"),
                                     {.path = parse_secure_path("2 1"), .faults = {fault}}, sender,
                                     ipv4_address(1), keys);
  return audit_update(decode_update(message, {}), receiver);
}

TEST(SenderRules, OnePrefixSaidTwiceIsNotTwoPrefixes) {
  const auto with_second = [](const char* prefix) {
    return breaches_with({.kind = FaultKind::second_prefix, .prefix = parse_prefix(prefix)});
  };
  EXPECT_THAT(with_second("192.0.2.0/24"), testing::IsEmpty());
  EXPECT_EQ(with_second("198.51.100.0/24").at(0).requirement, "rfc8205-4.1-one-prefix");
}

TEST(SenderRules, AFaultThatCameWithTheRouteIsNotTheSendersOwn) {
  const std::vector<Breach> flagged = breaches_with({FaultKind::confed_flag, 1});
  std::vector<Breach> sent = flagged;
  drop_inherited(sent, breaches_with({FaultKind::missing_signature, 1}));
  EXPECT_EQ(sent.size(), 1);
  drop_inherited(sent, flagged);
  EXPECT_THAT(sent, testing::IsEmpty());
}

TEST(SenderRules, OnlyAMemberIsBlamedForLeavingAFlagOn) {
  std::vector<Breach> breaches = breaches_with({FaultKind::confed_flag, 0});
  EXPECT_EQ(breaches.at(0).requirement, "rfc8205-4.3-leaving");
  blame_flag_on_non_member(breaches);
  EXPECT_EQ(breaches.at(0).requirement, "rfc8205-4-no-confed-flag");
}

TEST(SenderRules, MyAsIsTheAsIfItFitsAndOtherwiseAsTrans) {
  const auto keeps_rule = [](std::uint32_t my_as, std::uint32_t as) {
    const Capability four_octet{capability::four_octet_as, Writer().u32(as).take()};
    return audit_open({Asn{my_as}, 90, 1, {four_octet}}, {}).empty();
  };
  EXPECT_TRUE(keeps_rule(65535, 65535));
  EXPECT_TRUE(keeps_rule(23456, 65536));
  EXPECT_FALSE(keeps_rule(1, 65537));
  EXPECT_FALSE(keeps_rule(23456, 64500));
  EXPECT_FALSE(keeps_rule(64500, 64510));
}

TEST(SenderRules, ANonceMayRepeatOnlyOverTheSameOctets) {
  const PrivateKey key = PrivateKey::derive_throwaway(1, Asn{2});
  KeyTable keys;
  keys[{Asn{2}, key.ski()}].emplace_back(key.router_key(Asn{2}).spki);
  NonceLog nonces;
  const auto breaches_for = [&](const char* prefix) {
    Update update;
    update.announced = {parse_prefix(prefix)};
    sign_hop(update.attributes.bgpsec_path.emplace(blank_path()), {{Asn{2}}, Asn{3}},
             update.announced[0], key, {});
    return audit_signatures(update, {{}, {.local_as = Asn{3}}}, 1, keys, nonces);
  };

  EXPECT_THAT(breaches_for("192.0.2.0/24"), testing::IsEmpty());
  EXPECT_THAT(breaches_for("192.0.2.0/24"), testing::IsEmpty());
  EXPECT_EQ(breaches_for("198.51.100.0/24").at(0).requirement, "rfc8205-7.8-fresh-nonce");
}

}  // namespace
}  // namespace pathproof
