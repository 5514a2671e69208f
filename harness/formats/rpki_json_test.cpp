#include "harness/formats/rpki_json.h"

#include "harness/formats/rpki_file.h"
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
  EXPECT_EQ(parse_rpki("a.json", to_rpki_json(data)), data);
  EXPECT_EQ(parse_rpki("a.json", routinator), data);
}

TEST(RpkiJson, ReadsTheOlderAndFortsFormsOfAspas) {
  EXPECT_EQ(
      parse_rpki("a.json", R"({"aspa": {"1": [3, 2], "4": []}})").aspas,
      (decltype(RpkiData::aspas){{{Asn{1}, {}}, {Asn{2}, Asn{3}}}, {{Asn{4}, {}}, {as_zero}}}));
  EXPECT_EQ(parse_rpki("a.json", R"({"provider_authorizations": {"ipv4": [], "ipv6": [
                                      {"customer_asid": 1, "providers": [2], "expires": 9}]}})")
                .aspas,
            (decltype(RpkiData::aspas){{{Asn{1}, Family::ipv6}, {Asn{2}}}}));
}

TEST(RpkiJson, RefusesASectionOfTheWrongShape) {
  for (const char* text :
       {R"({"roas": {}})", R"({"roas": [1]})", R"({"roas": [[]]})", R"({"aspa": {"1": 2}})",
        R"({"provider_authorizations": []})", R"({"provider_authorizations": {"ipv5": []}})"}) {
    EXPECT_THAT(error_of([&] { parse_rpki("a.json", text); }), HasSubstr("' must ")) << text;
  }
}

TEST(RpkiCsv, ReadsEachValidatorsColumns) {
  const RpkiData roa{{{parse_prefix("192.0.2.0/24"), 25, Asn{1}}}};
  for (const char* text :
       {"ASN,IP Prefix,Max Length,Trust Anchor,Expires\nAS1,192.0.2.0/24,25,x,9\n",
        "\"ASN\",\"IP Prefix\",\"Max Length\",\"TA\"\r\n\"1\",\"192.0.2.0/24\",\"25\",\"a, b\"",
        "URI,ASN,IP Prefix,Max Length,Not Before,Not After\nrsync://x,AS1,192.0.2.0/24,25,a,b\n",
        "ASN,Prefix,Max prefix length\nAS1,192.0.2.0/24,25\n",
        "ASN;IP Prefix;Max Length;Trust Anchor\nAS1;192.0.2.0/24;25;a, b\n",
        "ASN\tIP Prefix\tMax Length\nAS1\t192.0.2.0/24\t25\n"}) {
    EXPECT_EQ(parse_rpki("a.csv", text), roa) << text;
  }
  EXPECT_EQ(parse_rpki("a.csv", "ASN,IP Prefix,Max Length,Not Before\nAS1,192.0.2.0/24,,a").roas,
            (std::set<Roa>{{parse_prefix("192.0.2.0/24"), 24, Asn{1}}}));

  const RouterKey key = PrivateKey::derive(1, Asn{3}).router_key(Asn{3});
  const std::string fort =
      fmt::format("ASN,Subject Key Identifier,Subject Public Key Info\nAS3,{},{}\n",
                  to_base64(key.ski).substr(0, 27), to_base64(key.spki));
  EXPECT_EQ(parse_rpki("a.csv", fort).keys, std::set{key});
}

TEST(RpkiCsv, ReportsEveryBadLine) {
  EXPECT_THAT(error_of([] { parse_rpki("a.csv", "ASN,Prefix,Max Length\n1,2\nx,::/0,0\n"); }),
              testing::ContainsRegex("a.csv:2:.*2 columns.*a.csv:3:"));
  EXPECT_THAT(error_of([] { parse_rpki("a.csv", "AS1,::/0,0\n"); }), HasSubstr("nor CSV"));
}

TEST(RpkiJson, ReportsEveryBadRecordWithItsLine) {
  const std::string errors = error_of([] {
    parse_rpki("a.json", R"({"roas": [
      {"asn": 1, "prefix": "192.0.2.1/24", "maxLength": 24},
      {"asn": 1, "prefix": "192.0.2.0/24", "maxLength": 23}],
      "aspa": []})");
  });
  EXPECT_THAT(errors, testing::ContainsRegex(
                          "a.json:2:.*a.json:3:.*shorter.*a.json:4:.*did you mean 'aspas'"));
}

}  // namespace
}  // namespace pathproof
