#include "speakers/router/style.h"

#include <gmock/gmock.h>

namespace pathproof {
namespace {

using ::testing::Contains;
using ::testing::ElementsAre;

class Style : public ::testing::Test {
 protected:
  Style() {
    to_.negotiated = {.local_as = Asn{64497}, .four_octet = true, .bgpsec_send = both_families};
    route_.as_path = parse_as_path("64497 64496*20 {64510 64511}");
    route_.otc = Asn{64497};
  }

  [[nodiscard]] Bytes styled(const Bytes& update, std::set<WireChoice> choices) const {
    const WireStyle style{
        std::move(choices), 0, {parse_prefix("198.19.128.0/17"), parse_prefix("2001:2::/112")}};
    return styled_update(update, style, to_, next_hops_);
  }
  [[nodiscard]] Bytes announcement(const Prefix& prefix) const {
    return encode_announcement(prefix, route_, next_hops_.at(code(prefix.family())), {});
  }

  Adjacency to_;
  PathAttributes route_;
  std::array<Address, 2> next_hops_{ipv4_address(1), parse_prefix("fd00::1/128").address};
  std::array<Prefix, 2> prefixes_{parse_prefix("192.0.2.0/25"), parse_prefix("2001:db8::/33")};
};

TEST_F(Style, EachChoiceChangesTheOctetsAndKeepsTheMeaning) {
  for (auto number = code(WireChoice::attributes_reversed);
       number <= code(WireChoice::reserved_bits); ++number) {
    const WireChoice choice{number};
    bool changed = choice == WireChoice::short_length;  // Only a BGPsec_PATH has a length to lose.
    for (const Prefix& prefix : prefixes_) {
      const Bytes announced = styled(announcement(prefix), {choice});
      const Bytes withdrawn = styled(encode_withdrawal(prefix), {choice});
      changed |= announced != announcement(prefix) || withdrawn != encode_withdrawal(prefix);

      const Update update = decode_update(announced, {});
      EXPECT_FALSE(update.malformed) << +number;
      EXPECT_THAT(update.announced, Contains(prefix)) << +number;
      EXPECT_EQ(update.attributes.as_path, route_.as_path) << +number;
      EXPECT_EQ(update.attributes.otc, route_.otc) << +number;
      EXPECT_FALSE(decode_update(withdrawn, {}).malformed) << +number;
      EXPECT_THAT(decode_update(withdrawn, {}).withdrawn, Contains(prefix)) << +number;
    }
    EXPECT_TRUE(changed) << +number;
  }
}

TEST_F(Style, ASignedUpdateKeepsItsOnePrefix) {
  route_.as_path.reset();
  route_.bgpsec_path = {{{Asn{64497}}}, {{algorithm_p256, {{Ski{1}, Bytes(70, 1)}}}}};
  const Bytes plain = announcement(prefixes_[0]);

  EXPECT_EQ(styled(plain, {WireChoice::prefix_before, WireChoice::trailing_bits}), plain);
  EXPECT_EQ(styled(plain, {WireChoice::short_length}).size(), plain.size() - 1);
}

TEST_F(Style, OfTwoAttributesOfOneTypeTheFirstStaysFirst) {
  UpdateFrame frame = decode_update_frame(announcement(prefixes_[0]));
  frame.attributes.push_back({attribute::transitive, attribute::origin, {2}});

  const UpdateFrame reversed =
      decode_update_frame(styled(encode_update_frame(frame), {WireChoice::attributes_reversed}));

  EXPECT_EQ(reversed.attributes.front().type, attribute::otc);
  EXPECT_THAT(reversed.attributes.back().value, ElementsAre(2));
}

TEST_F(Style, WhatIsMalformedOrFullGoesAsItIs) {
  UpdateFrame frame = decode_update_frame(announcement(prefixes_[0]));
  frame.find(attribute::as_path)->value.pop_back();
  const Bytes cut_short = encode_update_frame(frame);
  EXPECT_EQ(styled(cut_short, {WireChoice::split_sequences}), cut_short);

  const Bytes full = announcement(prefixes_[0]);
  to_.negotiated.max_send_size = full.size();
  EXPECT_EQ(styled(full, {WireChoice::extended_length}), full);
}

TEST_F(Style, AnOpenOffersTheSameInAnyForm) {
  const Open open{Asn{64497},
                  90,
                  1,
                  {multiprotocol_capability(Family::ipv6),
                   bgpsec_capability(Direction::send, Family::ipv6, {})}};
  const WireStyle style{{WireChoice::capabilities_reversed, WireChoice::reserved_bits,
                         WireChoice::parameter_for_each_capability}};

  const Bytes message = styled_open(open, style, {});

  EXPECT_EQ(message.size(), encode_open(open).size() + 2);
  EXPECT_THAT(decode_open(message).capabilities[0].value, ElementsAre(0x0F, 0, 2));
  EXPECT_EQ(capability_words(decode_open(message), {}), capability_words(open, {}));
}

}  // namespace
}  // namespace pathproof
