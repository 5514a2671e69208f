#include "speakers/wire/rtr.h"

#include "speakers/wire/testing.h"

namespace pathproof {
namespace {

TEST(Rtr, HasTheAspaLayoutOfEachRevision) {
  const std::vector providers{Asn{2}, Asn{3}};
  EXPECT_EQ(encode_pdu(record_pdu({true, Aspa{{Asn{1}, {}}, providers}}, 2, {}).value()),
            hex("020b 0100 00000014 00000001 00000002 00000003"));
  EXPECT_EQ(encode_pdu(record_pdu({true, Aspa{{Asn{1}, Family::ipv6}, providers}}, 2,
                                  {.aspa = AspaRevision::draft11})
                           .value()),
            hex("020b 0000 00000018 01 01 0002 00000001 00000002 00000003"));
}

TEST(Rtr, LeavesOutWhatAVersionCannotCarry) {
  EXPECT_FALSE(record_pdu({true, Aspa{{Asn{1}, {}}, {Asn{2}}}}, 1, {}));
  EXPECT_FALSE(record_pdu({true, RouterKey{}}, 0, {}));
}

TEST(Rtr, RecordsSurviveTheWire) {
  expect_property([] {
    const Prefix prefix = pick_prefix();
    const Asn as{pick(10U, UINT32_MAX)};
    const std::array<RpkiRecord, 3> records{
        Roa{prefix,
            static_cast<std::uint8_t>(
                pick<unsigned>(prefix.length, max_length_of(prefix.family()))),
            as},
        RouterKey{{pick<std::uint8_t>(0, 255)}, Bytes(91, 1), as},
        Aspa{{as, {}}, {Asn{1}, Asn{pick(2U, 9U)}}}};
    for (const RpkiRecord& record : records) {
      const RpkiChange change{true, record};
      RC_ASSERT(read_record(decode_pdu(encode_pdu(record_pdu(change, 2, {}).value())), {}) ==
                change);
    }
  });
}

TEST(Rpki, ADifferenceTurnsOneSetIntoTheOther) {
  expect_property([] {
    std::array<RpkiData, 2> sets;
    for (int i = 0; i < 12; ++i) {
      RpkiData& data = sets.at(pick(0U, 1U));
      data.roas.insert({parse_prefix("192.0.2.0/24"), 24, Asn{pick(1U, 4U)}});
      data.unite({{Asn{pick(1U, 4U)}, {}}, {Asn{pick(5U, 7U)}}});
    }
    for (const RpkiChange& change : difference(sets[0], sets[1])) {
      RC_ASSERT(sets[0].apply(change));
    }
    RC_ASSERT(sets[0] == sets[1]);
  });
}

TEST(Rpki, UnitedProvidersAreAscendingEachOnceAndWithoutAsZero) {
  RpkiData data;
  data.unite({{Asn{1}, {}}, {as_zero}});
  data.unite({{Asn{1}, {}}, {Asn{7}, Asn{3}, Asn{7}}});
  data.unite({{Asn{1}, {}}, {Asn{5}, as_zero, Asn{3}}});
  EXPECT_EQ(joined(data.aspas.at({Asn{1}, {}})), "3 5 7");
}

}  // namespace
}  // namespace pathproof
