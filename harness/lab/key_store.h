// The router keys of a run, each made from the seed when it is first needed.
#pragma once

#include "harness/scenario/actions.h"
#include "speakers/crypto/private_key.h"

namespace pathproof {

class KeyStore {
 public:
  explicit KeyStore(std::uint64_t seed) : seed_(seed) {}

  [[nodiscard]] std::uint64_t seed() const { return seed_; }

  const PrivateKey& operator[](const KeyName& name);
  // As the cache serves it.
  RpkiChange resolve(const RpkiEdit& edit);

 private:
  RouterKey published(const KeyName& name);

  std::uint64_t seed_;
  std::map<KeyName, PrivateKey> keys_;
};

}  // namespace pathproof
