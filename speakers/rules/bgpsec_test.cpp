#include "speakers/rules/bgpsec.h"

#include "speakers/wire/testing.h"

namespace pathproof {
namespace {

Bytes hex_field(const nlohmann::json& object, const char* name) {
  return hex(object.at(name).get<std::string>());
}

TEST_F(Vectors, Rfc8608AppendixAIsReproducedOctetForOctet) {
  const nlohmann::json file = read("rfc8608-appendix-a.json");
  RpkiData published;
  std::map<Asn, Bytes> scalars;
  for (const auto& key : file.at("keys")) {
    const auto as = key.at("asn").get<Asn>();
    scalars[as] = hex_field(key, "private_x");
    const RouterKey ours = PrivateKey::from_scalar(scalars[as]).router_key(as);
    EXPECT_EQ(to_hex(ours.ski), to_hex(hex_field(key, "ski")));
    EXPECT_EQ(ours.spki, hex_field(key, "spki_der"));
    published.keys.insert(ours);
  }

  ASSERT_EQ(file.at("updates").size(), 2);
  for (const auto& example : file.at("updates")) {
    const Bytes message = hex_field(example, "update_type33");
    const Update update = decode_update(message, {});
    const BgpsecPath& path = update.attributes.bgpsec_path.value();
    const SignedRoute route{path, update.announced.at(0), Asn{65537}, {}};
    EXPECT_EQ(encode_bgpsec_path(path, {}), decode_update_frame(message).find(33)->value);
    EXPECT_EQ(validate_bgpsec(route, RpkiTables(published)), BgpsecVerdict::valid);

    std::size_t index = path.segments.size();
    for (const auto& hop : example.at("hops")) {
      --index;
      const Bytes octets = signed_octets(route, path.blocks[0], index, route.target_of(index));
      EXPECT_EQ(octets, hex_field(hop, "hashed_octets"));
      EXPECT_EQ(to_hex(sha256(octets)), to_hex(hex_field(hop, "digest")));
      EXPECT_EQ(PrivateKey::sign_example(scalars.at(hop.at("signer").get<Asn>()),
                                         hex_field(file, "k"), sha256(octets)),
                hex_field(hop, "signature"));
    }
    EXPECT_EQ(index, 0);
  }
}

// AS 1 originates, and each AS signs to the next.
BgpsecPath signed_chain(std::uint32_t hops, const Prefix& prefix, RpkiData& published) {
  BgpsecPath path = blank_path();
  for (std::uint32_t as = 1; as <= hops; ++as) {
    const PrivateKey key = PrivateKey::derive(1, Asn{as});
    published.keys.insert(key.router_key(Asn{as}));
    sign_hop(path, {{Asn{as}}, Asn{as + 1}}, prefix, key, {});
  }
  return path;
}

TEST(Bgpsec, NoBitOfTheAttributeCanChangeAndStayValid) {
  const Prefix prefix = parse_prefix("192.0.2.0/24");
  RpkiData published;
  const Bytes octets = encode_bgpsec_path(signed_chain(3, prefix, published), {});
  const RpkiTables rpki(published);
  const auto valid = [&](const Bytes& value) {
    try {
      return validate_bgpsec({decode_bgpsec_path(value, {}), prefix, Asn{4}, {}}, rpki) ==
             BgpsecVerdict::valid;
    } catch (const WireError&) {
      return false;
    }
  };

  ASSERT_TRUE(valid(octets));
  for (std::size_t bit = 0; bit < 8 * octets.size(); ++bit) {
    Bytes changed = octets;
    changed[bit / 8] ^= static_cast<std::uint8_t>(1U << (bit % 8));
    EXPECT_FALSE(valid(changed)) << "bit " << bit;
  }
}

TEST(Bgpsec, EachRouteOfABatchGetsItsOwnVerdict) {
  const Prefix prefix = parse_prefix("192.0.2.0/24");
  RpkiData published;
  const BgpsecPath path = signed_chain(3, prefix, published);
  const BgpsecPath blank = blank_path();
  const std::array<SignedRoute, 4> routes{{{path, prefix, Asn{9}, {}},
                                           {blank, prefix, Asn{4}, {}},
                                           {path, prefix, Asn{4}, {}},
                                           {path, {}, Asn{4}, {}}}};
  EXPECT_EQ(joined(validate_each(routes, RpkiTables(published))),
            "not-valid unsigned valid not-valid");
}

TEST(Bgpsec, APathIsValidForItsOwnPrefixAndReceiverOnly) {
  expect_property([] {
    const Prefix prefix = pick_prefix();
    const Prefix other = pick_prefix();
    const std::uint32_t hops = pick(1U, 3U);
    RC_PRE(other != prefix);
    RpkiData published;
    const BgpsecPath path = signed_chain(hops, prefix, published);
    const RpkiTables rpki(published);

    const Asn elsewhere{(hops + 1) ^ (1U << pick(0U, 31U))};
    RC_ASSERT(validate_bgpsec({path, prefix, Asn{hops + 1}, {}}, rpki) == BgpsecVerdict::valid);
    RC_ASSERT(validate_bgpsec({path, other, Asn{hops + 1}, {}}, rpki) == BgpsecVerdict::not_valid);
    RC_ASSERT(validate_bgpsec({path, prefix, elsewhere, {}}, rpki) == BgpsecVerdict::not_valid);
  });
}

}  // namespace
}  // namespace pathproof
