#include "speakers/crypto/degenerate.h"
#include "speakers/crypto/private_key.h"
#include "speakers/crypto/public_key.h"
#include "speakers/crypto/signature_form.h"
#include "speakers/wire/testing.h"

namespace pathproof {
namespace {

PublicKey public_half(const PrivateKey& key) {
  return PublicKey(key.router_key(Asn{1}).spki);
}

Digest digest_of(int number) {
  return sha256(as_bytes(std::to_string(number)));
}

// The two answers for one signature: OpenSSL's own, and the fast path's.
std::pair<bool, bool> both_answers(const PublicKey& key, const Digest& digest, ByteView signature) {
  std::array checks{SignatureCheck{&key, digest, signature}};
  verify_each(checks);
  return {key.verify(digest, signature), checks[0].valid};
}

TEST(Keys, FollowFromTheSeedTheAsAndTheName) {
  const Ski ski = PrivateKey::derive(1, Asn{1}).ski();
  EXPECT_EQ(PrivateKey::derive(1, Asn{1}).ski(), ski);
  EXPECT_NE(PrivateKey::derive(2, Asn{1}).ski(), ski);
  EXPECT_NE(PrivateKey::derive(1, Asn{2}).ski(), ski);
  EXPECT_NE(PrivateKey::derive(1, Asn{1}, "next").ski(), ski);
  EXPECT_NE(PrivateKey::derive_throwaway(1, Asn{1}).ski(), ski);
}

TEST(Keys, OnlyAThrowawayKeyReusesItsNonceAndItCannotLeave) {
  const PrivateKey throwaway = PrivateKey::derive_throwaway(1, Asn{1});
  const PrivateKey read_back = PrivateKey::from_scalar(PrivateKey::derive(1, Asn{1}).scalar());
  EXPECT_EQ(throwaway.sign(digest_of(1)), throwaway.sign(digest_of(1)));
  EXPECT_NE(read_back.sign(digest_of(1)), read_back.sign(digest_of(1)));
  EXPECT_THROW(std::ignore = throwaway.scalar(), std::logic_error);
  EXPECT_THROW(std::ignore = throwaway.pem(), std::logic_error);
}

TEST(Keys, OpenSslAcceptsThrowawaySignatures) {
  const PrivateKey key = PrivateKey::derive_throwaway(1, Asn{1});
  const PublicKey verifier = public_half(key);
  Digest above_the_order{};
  above_the_order.fill(UINT8_MAX);
  EXPECT_TRUE(verifier.verify(above_the_order, key.sign(above_the_order)));
  for (int i = 0; i < 500; ++i) {
    EXPECT_TRUE(verifier.verify(digest_of(i), key.sign(digest_of(i)))) << i;
  }
}

TEST(Keys, TheFastPathAgreesWithOpenSsl) {
  const PrivateKey key = PrivateKey::derive(1, Asn{1});
  const PublicKey verifier = public_half(key);
  verifier.precompute();
  expect_property([&] {
    const Digest digest = digest_of(pick(0, 1'000'000));
    Bytes signature = key.sign(digest);
    RC_ASSERT(both_answers(verifier, digest, signature) == std::pair(true, true));
    RC_ASSERT(both_answers(verifier, digest, with_high_s(signature)) == std::pair(true, true));
    RC_ASSERT(both_answers(verifier, digest_of(-1), signature) == std::pair(false, false));

    signature.at(pick(0U, static_cast<unsigned>(signature.size()) - 1)) ^=
        static_cast<std::uint8_t>(1U << pick(0U, 7U));
    RC_ASSERT(both_answers(verifier, digest, signature) == std::pair(false, false));
  });
}

TEST(Keys, ABadSignatureSpoilsNoOtherInItsBatch) {
  const PrivateKey key = PrivateKey::derive(1, Asn{1});
  const PublicKey verifier = public_half(key);
  verifier.precompute();
  const std::string order =
      "022100ffffffff00000000ffffffffffffffffbce6faada7179e84f3b9cac2fc632551";
  const Bytes good = key.sign(digest_of(1));
  Bytes padded = good;
  padded.push_back(0);

  for (const Bytes& bad :
       {Bytes(), padded, hex("3006 020100 020101"), hex("3006 020101 020100"),
        hex("3006 0201ff 020101"), hex("3026 020101" + order), hex("3026" + order + "020101")}) {
    std::array checks{SignatureCheck{&verifier, digest_of(1), good},
                      SignatureCheck{&verifier, digest_of(1), bad},
                      SignatureCheck{&verifier, digest_of(1), good}};
    verify_each(checks);
    EXPECT_FALSE(verifier.verify(digest_of(1), bad)) << to_hex(bad);
    EXPECT_TRUE(checks[0].valid && !checks[1].valid && checks[2].valid) << to_hex(bad);
  }
}

TEST(Keys, ARepeatableSignatureHasANonceForEachDigestAndChoice) {
  const PrivateKey key = PrivateKey::derive(1, Asn{1});
  const auto r_of = [&](int number, std::uint32_t choice) {
    const Bytes signature = key.sign_repeatably(digest_of(number), choice);
    EXPECT_TRUE(public_half(key).verify(digest_of(number), signature));
    return integers_of(signature).value_or(SignatureIntegers()).r;
  };
  EXPECT_EQ(r_of(1, 0), r_of(1, 0));
  EXPECT_NE(r_of(1, 0), r_of(2, 0));
  EXPECT_NE(r_of(1, 0), r_of(1, 1));
}

TEST(Keys, NoDegenerateSignatureVerifies) {
  const PrivateKey key = PrivateKey::derive(1, Asn{1});
  const PublicKey verifier = public_half(key);
  verifier.precompute();
  for (int i = 0; i < 20; ++i) {
    for (std::size_t form = 0; form < keywords_of<Degenerate>().size(); ++form) {
      const Bytes bad = degenerate(key.sign(digest_of(i)), static_cast<Degenerate>(form));
      EXPECT_EQ(both_answers(verifier, digest_of(i), bad), std::pair(false, false)) << to_hex(bad);
    }
  }
}

TEST(Keys, DegenerateSignaturesHaveTheFormThatTheyName) {
  const std::string order = "ffffffff00000000ffffffffffffffffbce6faada7179e84f3b9cac2fc6325";
  const std::vector<std::pair<Degenerate, std::string>> forms{
      {Degenerate::zero_r, "3006 020100 020102"},
      {Degenerate::zero_both, "3006 020100 020100"},
      {Degenerate::order_s, "3026 020101 022100" + order + "51"},
      {Degenerate::r_plus_order, "3026 022100" + order + "52 020102"},
      {Degenerate::negative_s, "3006 020101 0201fe"},
      {Degenerate::padded_r, "3007 02020001 020102"},
      {Degenerate::unpadded_s, "3025 020101 0220" + order + "4f"},
      {Degenerate::long_form_sequence, "308106 020101 020102"},
      {Degenerate::long_form_integer, "3007 02810101 020102"},
      {Degenerate::indefinite_length, "3080 020101 020102 0000"},
      {Degenerate::trailing_octet, "3006 020101 020102 00"},
      {Degenerate::third_integer, "3009 020101 020102 020100"}};
  for (const auto& [form, octets] : forms) {
    EXPECT_EQ(to_hex(degenerate(hex("3006 020101 020102"), form)), to_hex(hex(octets)))
        << to_string(form);
  }
}

TEST(Keys, APointOffTheCurveVerifiesNothing) {
  const PrivateKey key = PrivateKey::derive(1, Asn{1});
  Bytes spki = key.router_key(Asn{1}).spki;
  spki.back() ^= 1U;
  EXPECT_FALSE(PublicKey(spki).usable());
  EXPECT_EQ(both_answers(PublicKey(spki), digest_of(1), key.sign(digest_of(1))),
            std::pair(false, false));
}

}  // namespace
}  // namespace pathproof
