#include "speakers/crypto/openssl.h"

#include <openssl/err.h>
#include <openssl/obj_mac.h>
#include <openssl/sha.h>

namespace pathproof::openssl {
namespace {

BN_MONT_CTX* montgomery() {
  return EC_GROUP_get_mont_data(p256());
}

}  // namespace

void require(bool succeeded) {
  if (!succeeded) {
    const char* reason = ERR_reason_error_string(ERR_get_error());
    throw std::runtime_error(std::string("OpenSSL failed: ") + (reason != nullptr ? reason : "?"));
  }
}

const EC_GROUP* p256() {
  static const Group group(EC_GROUP_new_by_curve_name(NID_X9_62_prime256v1));
  require(group != nullptr);
  return group.get();
}

const BIGNUM* order() {
  return EC_GROUP_get0_order(p256());
}

BN_CTX* scratch() {
  thread_local const std::unique_ptr<BN_CTX, Deleter<BN_CTX_free>> context(BN_CTX_new());
  require(context != nullptr);
  return context.get();
}

Number number(ByteView big_endian) {
  Number value(BN_bin2bn(big_endian.data(), static_cast<int>(big_endian.size()), nullptr));
  require(value != nullptr);
  return value;
}

Bytes to_scalar(const BIGNUM* value) {
  Bytes octets(static_cast<std::size_t>(BN_num_bytes(order())));
  require(BN_bn2binpad(value, octets.data(), static_cast<int>(octets.size())) > 0);
  return octets;
}

Key new_key() {
  Key key(EC_KEY_new());
  require(key && EC_KEY_set_group(key.get(), p256()) == 1);
  return key;
}

void montgomery_multiply(BIGNUM* product, const BIGNUM* a, const BIGNUM* b) {
  require(BN_mod_mul_montgomery(product, a, b, montgomery(), scratch()) == 1);
}

Number to_montgomery(const BIGNUM* value) {
  Number converted = number();
  require(BN_to_montgomery(converted.get(), value, montgomery(), scratch()) == 1);
  return converted;
}

// By Fermat's little theorem, which is faster here than BN_mod_inverse.
void invert(BIGNUM* value) {
  const Number exponent(BN_dup(order()));
  require(exponent && BN_sub_word(exponent.get(), 2) == 1 &&
          BN_mod_exp_mont(value, value, exponent.get(), order(), scratch(), montgomery()) == 1);
}

// Encodes once into ample room, as asking for the size costs as much as encoding.
Bytes to_der(const ECDSA_SIG* signature) {
  constexpr int max_overhead = 24;  // Three tags and lengths, and two sign octets.
  Bytes der(BN_num_bytes(ECDSA_SIG_get0_r(signature)) + BN_num_bytes(ECDSA_SIG_get0_s(signature)) +
            max_overhead);
  std::uint8_t* out = der.data();
  const int size = i2d_ECDSA_SIG(signature, &out);
  require(size > 0);
  der.resize(static_cast<std::size_t>(size));
  return der;
}

Signature from_der(ByteView der) {
  const std::uint8_t* in = der.data();
  Signature signature(d2i_ECDSA_SIG(nullptr, &in, static_cast<long>(der.size())));
  if (!signature || !std::ranges::equal(to_der(signature.get()), der)) {
    ERR_clear_error();
    return nullptr;
  }
  return signature;
}

RouterKey router_key(const EC_POINT* point, Asn as) {
  std::array<std::uint8_t, point_size> octets{};
  if (point == nullptr ||
      EC_POINT_point2oct(p256(), point, POINT_CONVERSION_UNCOMPRESSED, octets.data(), octets.size(),
                         scratch()) != octets.size()) {
    throw std::invalid_argument("not a P-256 public key");
  }
  RouterKey key{.spki = Writer().bytes(spki_header).bytes(octets).take(), .as = as};

  // RFC 6487 §4.8.2
  SHA_CTX sha1;
  SHA1_Init(&sha1);
  SHA1_Update(&sha1, octets.data(), octets.size());
  SHA1_Final(key.ski.data(), &sha1);
  return key;
}

}  // namespace pathproof::openssl
