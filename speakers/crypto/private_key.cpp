#include "speakers/crypto/private_key.h"

#include <openssl/x509v3.h>

#include "speakers/crypto/base64.h"
#include "speakers/crypto/openssl.h"

namespace pathproof {
namespace {

using openssl::require;

// Everything in a signature that does not depend on the digest: s = (e + r*d) / k.
struct FixedNonce {
  openssl::Number r;
  openssl::Number r_times_d;
  openssl::Number k_inverse;  // In Montgomery form.
};

FixedNonce fix_nonce(const EC_KEY* key, ByteView nonce) {
  BN_CTX* context = openssl::scratch();
  const EC_GROUP* curve = openssl::p256();
  const openssl::Number k = openssl::number(nonce);
  const openssl::Point point(EC_POINT_new(curve));
  FixedNonce fixed{openssl::number(), openssl::number(), nullptr};
  BIGNUM* r = fixed.r.get();

  require(point && EC_POINT_mul(curve, point.get(), k.get(), nullptr, nullptr, context) == 1 &&
          EC_POINT_get_affine_coordinates(curve, point.get(), r, nullptr, context) == 1 &&
          BN_nnmod(r, r, openssl::order(), context) == 1 &&
          BN_mod_mul(fixed.r_times_d.get(), r, EC_KEY_get0_private_key(key), openssl::order(),
                     context) == 1);
  openssl::invert(k.get());
  fixed.k_inverse = openssl::to_montgomery(k.get());
  return fixed;
}

Bytes sign_with(const FixedNonce& fixed, const Digest& digest) {
  openssl::Number s = openssl::number(digest);
  if (BN_ucmp(s.get(), openssl::order()) >= 0) {
    require(BN_usub(s.get(), s.get(), openssl::order()) == 1);
  }
  require(BN_mod_add_quick(s.get(), s.get(), fixed.r_times_d.get(), openssl::order()) == 1);
  openssl::montgomery_multiply(s.get(), s.get(), fixed.k_inverse.get());

  const openssl::Signature signature(ECDSA_SIG_new());
  require(signature && ECDSA_SIG_set0(signature.get(), BN_dup(fixed.r.get()), s.release()) == 1);
  return openssl::to_der(signature.get());
}

bool is_scalar(ByteView candidate) {
  const openssl::Number value = openssl::number(candidate);
  return BN_is_zero(value.get()) == 0 && BN_cmp(value.get(), openssl::order()) < 0;
}

Digest hash_to_scalar(ByteView data) {
  Digest scalar = sha256(data);
  while (!is_scalar(scalar)) {
    scalar = sha256(scalar);
  }
  return scalar;
}

Digest derive_scalar(std::string_view purpose, std::uint64_t seed, Asn as, std::string_view name) {
  return hash_to_scalar(as_bytes(fmt::format("pathproof {} {} {} {}", purpose, seed, as, name)));
}

template <class Object>
Bytes encoded(int (*encode)(const Object*, unsigned char**), const Object* object) {
  const int size = encode(object, nullptr);
  require(size > 0);
  Bytes der(static_cast<std::size_t>(size));
  std::uint8_t* out = der.data();
  require(encode(object, &out) == size);
  return der;
}

void add_extension(X509* certificate, int nid, const std::string& value) {
  const std::unique_ptr<X509_EXTENSION, openssl::Deleter<X509_EXTENSION_free>> extension(
      X509V3_EXT_conf_nid(nullptr, nullptr, nid, value.c_str()));
  require(extension && X509_add_ext(certificate, extension.get(), -1) == 1);
}

}  // namespace

struct PrivateKey::State {
  openssl::Key key;
  Bytes spki;
  Ski ski{};
  std::optional<FixedNonce> fixed_nonce;
};

std::shared_ptr<PrivateKey::State> PrivateKey::make_state(ByteView scalar) {
  if (!is_scalar(scalar)) {
    throw std::invalid_argument("not a P-256 private key");
  }

  auto state = std::make_shared<State>();
  state->key = openssl::new_key();
  const EC_GROUP* curve = openssl::p256();
  const openssl::Number d = openssl::number(scalar);
  const openssl::Point point(EC_POINT_new(curve));
  require(point &&
          EC_POINT_mul(curve, point.get(), d.get(), nullptr, nullptr, openssl::scratch()) == 1 &&
          EC_KEY_set_private_key(state->key.get(), d.get()) == 1 &&
          EC_KEY_set_public_key(state->key.get(), point.get()) == 1);

  RouterKey published = openssl::router_key(point.get(), as_zero);
  state->spki = std::move(published.spki);
  state->ski = published.ski;
  return state;
}

PrivateKey PrivateKey::derive(std::uint64_t seed, Asn as, std::string_view name) {
  return from_scalar(derive_scalar("key", seed, as, name));
}

PrivateKey PrivateKey::derive_throwaway(std::uint64_t seed, Asn as) {
  auto state = make_state(derive_scalar("throwaway key", seed, as, {}));
  state->fixed_nonce = fix_nonce(state->key.get(), derive_scalar("nonce", seed, as, {}));
  return PrivateKey(std::move(state));
}

PrivateKey PrivateKey::from_scalar(ByteView scalar) {
  return PrivateKey(make_state(scalar));
}

Bytes PrivateKey::sign(const Digest& digest) const {
  if (const auto& fixed = state_->fixed_nonce) {
    return sign_with(*fixed, digest);
  }
  const openssl::Signature signature(
      ECDSA_do_sign(digest.data(), static_cast<int>(digest.size()), state_->key.get()));
  require(signature != nullptr);
  return openssl::to_der(signature.get());
}

Bytes PrivateKey::sign_repeatably(const Digest& digest, std::uint32_t choice) const {
  const EC_KEY* key = state_->key.get();
  const Bytes secret = openssl::to_scalar(EC_KEY_get0_private_key(key));
  const Digest nonce = hash_to_scalar(Writer().bytes(secret).bytes(digest).u32(choice).view());
  return sign_with(fix_nonce(key, nonce), digest);
}

Bytes PrivateKey::sign_example(ByteView scalar, ByteView nonce, const Digest& digest) {
  return sign_with(fix_nonce(make_state(scalar)->key.get(), nonce), digest);
}

const Ski& PrivateKey::ski() const {
  return state_->ski;
}

RouterKey PrivateKey::router_key(Asn as) const {
  return {state_->ski, state_->spki, as};
}

const PrivateKey::State& PrivateKey::exportable() const {
  if (state_->fixed_nonce) {
    throw std::logic_error("a throwaway key must not leave the run that made it");
  }
  return *state_;
}

Bytes PrivateKey::scalar() const {
  return openssl::to_scalar(EC_KEY_get0_private_key(exportable().key.get()));
}

Bytes PrivateKey::der() const {
  return encoded(i2d_ECPrivateKey, exportable().key.get());
}

std::string PrivateKey::pem() const {
  return to_pem("EC PRIVATE KEY", der());
}

Bytes PrivateKey::certificate(Asn as) const {
  constexpr long day = 24L * 60 * 60;
  constexpr long year = 365 * day;
  const std::unique_ptr<EVP_PKEY, openssl::Deleter<EVP_PKEY_free>> key(EVP_PKEY_new());
  const std::unique_ptr<X509, openssl::Deleter<X509_free>> owner(X509_new());
  X509* certificate = owner.get();
  require(key && owner && EVP_PKEY_set1_EC_KEY(key.get(), exportable().key.get()) == 1);

  const std::string common_name = fmt::format("ROUTER-{:08X}", code(as));
  X509_NAME* name = X509_get_subject_name(certificate);
  require(X509_set_version(certificate, X509_VERSION_3) == 1 &&
          ASN1_INTEGER_set_uint64(X509_get_serialNumber(certificate), code(as)) == 1 &&
          X509_NAME_add_entry_by_NID(name, NID_commonName, V_ASN1_PRINTABLESTRING,
                                     as_bytes(common_name).data(), -1, -1, 0) == 1 &&
          X509_set_issuer_name(certificate, name) == 1 &&
          X509_gmtime_adj(X509_getm_notBefore(certificate), -day) != nullptr &&
          X509_gmtime_adj(X509_getm_notAfter(certificate), year) != nullptr &&
          X509_set_pubkey(certificate, key.get()) == 1);

  add_extension(certificate, NID_key_usage, "critical,digitalSignature");
  add_extension(certificate, NID_subject_key_identifier, to_hex(ski()));
  add_extension(certificate, NID_ext_key_usage, "1.3.6.1.5.5.7.3.30");  // id-kp-bgpsec-router
  add_extension(certificate, NID_sbgp_autonomousSysNum, fmt::format("critical,AS:{}", as));
  require(X509_sign(certificate, key.get(), EVP_sha256()) > 0);
  return encoded<X509>(i2d_X509, certificate);
}

}  // namespace pathproof
