// Owning handles for OpenSSL's objects. Private to this folder.
//
// The EC_KEY interface is used, though OpenSSL 3 deprecates it: EVP has no way to give a nonce or
// to keep a table of multiples for a public key.
#pragma once

#include <openssl/bn.h>
#include <openssl/ec.h>
#include <openssl/ecdsa.h>

#include <memory>

#include "speakers/wire/rpki.h"

namespace pathproof::openssl {

template <auto Free>
struct Deleter {
  void operator()(auto* object) const { Free(object); }
};

using Number = std::unique_ptr<BIGNUM, Deleter<BN_clear_free>>;
using Group = std::unique_ptr<EC_GROUP, Deleter<EC_GROUP_free>>;
using Point = std::unique_ptr<EC_POINT, Deleter<EC_POINT_free>>;
using Key = std::unique_ptr<EC_KEY, Deleter<EC_KEY_free>>;
using Signature = std::unique_ptr<ECDSA_SIG, Deleter<ECDSA_SIG_free>>;

// Throws unless a call that can fail only for lack of memory succeeded.
void require(bool succeeded);

const EC_GROUP* p256();
const BIGNUM* order();
BN_CTX* scratch();  // One for each thread.

Number number(ByteView big_endian = {});
Bytes to_scalar(const BIGNUM* value);  // Big-endian, in the size of the order.
Key new_key();
// a * b modulo the order, times R^-1: the plain product if one factor is in Montgomery form.
void montgomery_multiply(BIGNUM* product, const BIGNUM* a, const BIGNUM* b);
Number to_montgomery(const BIGNUM* value);
void invert(BIGNUM* value);  // Modulo the order.

Bytes to_der(const ECDSA_SIG* signature);
Signature from_der(ByteView der);  // Null unless `der` is exactly one signature in DER.

// The SubjectPublicKeyInfo of a P-256 key, up to the uncompressed point (RFC 8608 §3.1.1).
constexpr std::array<std::uint8_t, 26> spki_header{
    0x30, 0x59, 0x30, 0x13, 0x06, 0x07, 0x2A, 0x86, 0x48, 0xCE, 0x3D, 0x02, 0x01,
    0x06, 0x08, 0x2A, 0x86, 0x48, 0xCE, 0x3D, 0x03, 0x01, 0x07, 0x03, 0x42, 0x00};
constexpr std::size_t point_size = 65;

// With its SubjectPublicKeyInfo and its SKI. Throws std::invalid_argument for infinity.
RouterKey router_key(const EC_POINT* point, Asn as);

}  // namespace pathproof::openssl
