// Verifying ECDSA P-256 signatures (RFC 8608).
#pragma once

#include <memory>

#include "speakers/crypto/digest.h"

namespace pathproof {

class PublicKey;

struct SignatureCheck {
  const PublicKey* key = nullptr;
  Digest digest{};
  ByteView signature;
  bool valid = false;  // Set by verify_each.
};

// Gives the answers of PublicKey::verify, faster for keys that have been busy.
void verify_each(std::span<SignatureCheck> checks);

// Copies share their state, and any thread may verify.
class PublicKey {
 public:
  // The key is parsed on first use. One that is not an uncompressed P-256 point verifies nothing.
  explicit PublicKey(ByteView spki);

  [[nodiscard]] bool usable() const;
  // By OpenSSL's own ECDSA_verify.
  [[nodiscard]] bool verify(const Digest& digest, ByteView signature) const;
  // Builds the table of multiples that verify_each builds once the key has been busy.
  void precompute() const;

 private:
  friend void verify_each(std::span<SignatureCheck> checks);
  class State;
  std::shared_ptr<State> state_;
};

}  // namespace pathproof
