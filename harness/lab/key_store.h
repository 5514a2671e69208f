// The router keys of a run, each made from the seed when it is first needed.
#pragma once

#include "harness/scenario/actions.h"
#include "speakers/crypto/private_key.h"

namespace pathproof {

class KeyStore {
 public:
  explicit KeyStore(std::uint64_t seed) : seed_(seed) {}

  [[nodiscard]] std::uint64_t seed() const { return seed_; }

  const PrivateKey& operator[](const KeyName& name) {
    auto found = keys_.find(name);
    if (found == keys_.end()) {
      found = keys_.emplace(name, PrivateKey::derive(seed_, name.as, name.name)).first;
    }
    return found->second;
  }

  RpkiChange resolve(const RpkiEdit& edit) {
    if (const auto* key = std::get_if<KeyName>(&edit.record)) {
      return {edit.announce, (*this)[*key].router_key(key->as)};
    }
    if (const auto* roa = std::get_if<Roa>(&edit.record)) {
      return {edit.announce, *roa};
    }
    return {edit.announce, std::get<Aspa>(edit.record)};
  }

 private:
  std::uint64_t seed_;
  std::map<KeyName, PrivateKey> keys_;
};

}  // namespace pathproof
