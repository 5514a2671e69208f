// Router keys, and signing with ECDSA P-256 (RFC 8608).
#pragma once

#include <map>
#include <memory>

#include "speakers/crypto/digest.h"
#include "speakers/wire/rpki.h"

namespace pathproof {

// Copies share their state, and any thread may sign.
class PrivateKey {
 public:
  // The same seed, AS and name give the same key. Whoever knows the seed knows the key, so these
  // keys are for tests alone.
  static PrivateKey derive(std::uint64_t seed, Asn as, std::string_view name = {});

  // Like derive, but every signature uses one nonce, which is many times faster and gives the key
  // away. No other key can be made to do this, and this one cannot be exported.
  static PrivateKey derive_throwaway(std::uint64_t seed, Asn as);

  // Throws std::invalid_argument unless `scalar` is a private key of the curve.
  static PrivateKey from_scalar(ByteView scalar);

  // With a fresh nonce, unless this is a throwaway key.
  [[nodiscard]] Bytes sign(const Digest& digest) const;

  // With a nonce that follows from the key, the digest and `choice`, so that the same three give
  // the same signature.
  [[nodiscard]] Bytes sign_repeatably(const Digest& digest, std::uint32_t choice = 0) const;

  // Reproduces a published example, whose private key is no secret.
  static Bytes sign_example(ByteView scalar, ByteView nonce, const Digest& digest);

  [[nodiscard]] const Ski& ski() const;
  [[nodiscard]] RouterKey router_key(Asn as) const;

  // These throw std::logic_error for a throwaway key.
  [[nodiscard]] Bytes scalar() const;
  [[nodiscard]] Bytes der() const;        // ECPrivateKey (RFC 5915)
  [[nodiscard]] std::string pem() const;  // The same, in PEM
  // A self-signed router certificate with the fields of RFC 8209 §3.1, in DER.
  [[nodiscard]] Bytes certificate(Asn as) const;

 private:
  struct State;
  explicit PrivateKey(std::shared_ptr<const State> state) : state_(std::move(state)) {}
  static std::shared_ptr<State> make_state(ByteView scalar);
  [[nodiscard]] const State& exportable() const;

  std::shared_ptr<const State> state_;
};

// The key that signs for each AS.
using Keyring = std::map<Asn, PrivateKey>;

}  // namespace pathproof
