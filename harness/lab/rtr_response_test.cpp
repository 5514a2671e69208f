#include "harness/lab/rtr_response.h"

#include "speakers/wire/testing.h"

namespace pathproof {
namespace {

std::vector<Bytes> response_with_roa(std::uint8_t version, bool sets_reserved,
                                     const std::vector<Injection>& injections = {}) {
  const Roa roa{parse_prefix("192.0.2.0/24"), 24, Asn{1}};
  return make_response(
      {.version = version, .session = 7, .serial = 9, .sets_reserved = sets_reserved},
      {{false, roa}}, injections);
}

std::string types_with(const std::vector<Injection>& injections) {
  std::vector<int> types;
  for (const Bytes& pdu : response_with_roa(1, false, injections)) {
    types.push_back(pdu.at(1));
  }
  return joined(types);
}

TEST(RtrResponse, SetsOnlyWhatTheVersionTellsARouterToIgnore) {
  EXPECT_EQ(response_with_roa(0, true), response_with_roa(0, false));
  EXPECT_EQ(response_with_roa(1, true).at(1), hex("0104FFFF 00000014 001818FF C0000200 00000001"));
  EXPECT_EQ(response_with_roa(2, true).at(1), hex("0204FFFF 00000014 001818FF C0000200 00000001"));
}

TEST(RtrResponse, PutsEachInjectionInItsPlace) {
  EXPECT_EQ(types_with({{{.type = PduType{22}, .place = PduPlace::after}},
                        {{.type = PduType{21}}},
                        {{.type = PduType{20}, .place = PduPlace::before}}}),
            "20 3 4 21 7 22");
  EXPECT_EQ(types_with({{{.type = PduType::end_of_data}}}), "3 4 7");
  EXPECT_EQ(types_with({{{.type = PduType::cache_reset, .alone = true}}}), "8");
  EXPECT_EQ(
      types_with({{{.type = PduType::cache_response, .alone = true}}, {{.type = PduType{21}}}}),
      "3 21 7");
}

TEST(RtrResponse, GivesARecordTheChosenField) {
  const RpkiChange roa{true, Roa{parse_prefix("192.0.2.0/24"), 24, Asn{1}}};
  EXPECT_EQ(response_with_roa(1, false, {{{.field = 0x1234}, roa}}).at(2),
            hex("01041234 00000014 01181800 C0000200 00000001"));
}

TEST(RtrResponse, CutsOrPadsTheTrueBody) {
  const auto sent = [](const SendPdu& step) { return response_with_roa(1, false, {{step}}).at(2); };
  EXPECT_EQ(sent({.type = PduType::end_of_data, .size = 12}), hex("01070007 0000000C 00000009"));
  EXPECT_EQ(sent({.type = PduType::serial_notify, .length = 1, .size = 13}),
            hex("01000007 00000001 00000009 00"));
}

}  // namespace
}  // namespace pathproof
