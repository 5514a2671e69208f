#include "harness/judge/sender_rules.h"

#include "harness/run/forge.h"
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

}  // namespace
}  // namespace pathproof
