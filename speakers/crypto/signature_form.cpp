#include "speakers/crypto/signature_form.h"

#include "speakers/crypto/openssl.h"

namespace pathproof {
namespace {

using openssl::require;

openssl::Number negated_s(const ECDSA_SIG* signature) {
  openssl::Number negated = openssl::number();
  require(BN_sub(negated.get(), openssl::order(), ECDSA_SIG_get0_s(signature)) == 1);
  return negated;
}

Bytes shortest_octets(const BIGNUM* value) {
  Bytes octets(static_cast<std::size_t>(BN_num_bytes(value)));
  BN_bn2bin(value, octets.data());
  return octets;
}

}  // namespace

bool is_der_signature(ByteView signature) {
  return openssl::from_der(signature) != nullptr;
}

std::optional<SignatureIntegers> integers_of(ByteView signature) {
  const openssl::Signature parsed = openssl::from_der(signature);
  if (!parsed) {
    return std::nullopt;
  }
  return SignatureIntegers{shortest_octets(ECDSA_SIG_get0_r(parsed.get())),
                           shortest_octets(ECDSA_SIG_get0_s(parsed.get()))};
}

bool has_high_s(ByteView signature) {
  const openssl::Signature parsed = openssl::from_der(signature);
  return parsed && BN_cmp(ECDSA_SIG_get0_s(parsed.get()), negated_s(parsed.get()).get()) > 0;
}

Bytes with_high_s(ByteView signature) {
  const openssl::Signature parsed = openssl::from_der(signature);
  if (!parsed || has_high_s(signature)) {
    return {signature.begin(), signature.end()};
  }
  openssl::Number s = negated_s(parsed.get());
  require(ECDSA_SIG_set0(parsed.get(), BN_dup(ECDSA_SIG_get0_r(parsed.get())), s.release()) == 1);
  return openssl::to_der(parsed.get());
}

Bytes without_der(ByteView signature) {
  const openssl::Signature parsed = openssl::from_der(signature);
  require(parsed != nullptr);
  return Writer()
      .bytes(openssl::to_scalar(ECDSA_SIG_get0_r(parsed.get())))
      .bytes(openssl::to_scalar(ECDSA_SIG_get0_s(parsed.get())))
      .take();
}

}  // namespace pathproof
