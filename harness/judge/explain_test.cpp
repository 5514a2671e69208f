#include "harness/judge/explain.h"

#include "harness/judge/sender_rules.h"
#include "harness/run/forge.h"
#include "harness/scenario/catalogue.h"
#include "speakers/wire/testing.h"

namespace pathproof {
namespace {

// What the judge says of the path 2 1, sent to AS 3 with this fault.
std::string diagnosis(const std::vector<Fault>& faults) {
  KeyStore keys(1);
  RpkiData published;
  for (const Asn as : {Asn{1}, Asn{2}, Asn{9}}) {
    published.keys.insert(keys[{as, ""}].router_key(as));
  }
  const Adjacency sender{{}, {.local_as = Asn{2}, .peer_as = Asn{3}, .four_octet = true}};
  const Prefix prefix = parse_prefix("192.0.2.0/23");
  const Update update =
      decode_update(forge_update(prefix, {.path = parse_secure_path("2 1"), .faults = faults},
                                 sender, ipv4_address(1), keys),
                    {});
  return explain_bgpsec({update.attributes.bgpsec_path.value(), prefix, Asn{3}, {}},
                        RpkiTables(published), {{}, update.with_trailing_bits});
}

TEST(Explain, NamesTheMistakeThatFits) {
  EXPECT_EQ(diagnosis({}), "");
  EXPECT_THAT(diagnosis({{FaultKind::wrong_target, 0, Asn{9}}}),
              HasSubstr("signed to AS 9, not to AS 3"));
  EXPECT_THAT(diagnosis({{FaultKind::draft_08_signature}}), HasSubstr("draft -08"));
  EXPECT_THAT(diagnosis({{FaultKind::origin_style_signature}}), HasSubstr("origin-style hash"));
  EXPECT_THAT(diagnosis({{FaultKind::signed_trailing_bits}}), HasSubstr("trailing bits"));
  EXPECT_THAT(diagnosis({{FaultKind::key_of, 0, Asn{9}}}), HasSubstr("a key of AS 9"));
  EXPECT_THAT(diagnosis({{FaultKind::unknown_ski}}), HasSubstr("is unknown"));
  EXPECT_THAT(diagnosis({{FaultKind::not_der}}), HasSubstr("not DER"));
  EXPECT_THAT(diagnosis({{FaultKind::flipped_signature, 1}}),
              HasSubstr("AS 1 does not verify: none of the usual mistakes"));
}

TEST(SenderRules, AreAllInTheCatalogue) {
  const Catalogue catalogue(PATHPROOF_SOURCE "/scenarios/requirements");
  EXPECT_THAT(audited_requirements(), testing::IsSubsetOf(catalogue.ids()));
}

}  // namespace
}  // namespace pathproof
