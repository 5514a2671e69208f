#include "harness/formats/rpki_json.h"

#include "speakers/crypto/base64.h"
#include "speakers/crypto/private_key.h"
#include "speakers/wire/testing.h"

namespace pathproof {
namespace {

TEST(RpkiJson, ReadsRpkiClientAndRoutinatorAlike) {
  const RouterKey key = PrivateKey::derive(1, Asn{3}).router_key(Asn{3});
  const RpkiData data{
      {{parse_prefix("2001:db8::/32"), 48, Asn{1}}}, {key}, {{{Asn{1}, {}}, {Asn{2}, Asn{3}}}}};
  const std::string routinator = fmt::format(
      R"({{"metadata": {{}}, "roas": [{{"asn": "AS1", "prefix": "2001:DB8::/32", "maxLength": 48, "ta": "x"}}],
           "routerKeys": [{{"asn": "AS3", "SKI": "{}", "routerPublicKey": "{}"}}],
           "aspas": [{{"customer": "AS1", "providers": ["AS3", "AS2"]}}]}})",
      to_hex(key.ski), to_base64(key.spki));
  EXPECT_EQ(parse_rpki_json("a.json", to_rpki_json(data)), data);
  EXPECT_EQ(parse_rpki_json("a.json", routinator), data);
}

TEST(RpkiJson, ReportsEveryBadRecordWithItsLine) {
  const std::string errors = error_of([] {
    parse_rpki_json("a.json", R"({"roas": [
      {"asn": 1, "prefix": "192.0.2.1/24", "maxLength": 24},
      {"asn": 1, "prefix": "192.0.2.0/24", "maxLength": 23}],
      "aspa": []})");
  });
  EXPECT_THAT(errors, testing::ContainsRegex(
                          "a.json:2:.*a.json:3:.*shorter.*a.json:4:.*did you mean 'aspas'"));
}

}  // namespace
}  // namespace pathproof
