#include "harness/lab/key_store.h"

namespace pathproof {
namespace {

// The SubjectPublicKeyInfo of a P-256 key (RFC 8608 §3.1) is 91 octets of DER:
//   SEQUENCE { SEQUENCE { ecPublicKey, secp256r1 }, BIT STRING { 0, 4, x (32), y (32) } }
constexpr std::size_t outer_length_at = 1;
constexpr std::size_t curve_end_at = 22;
constexpr std::size_t point_length_at = 24;
constexpr std::size_t point_at = 26;

Bytes with_flaw(Bytes spki, KeyFlaw flaw) {
  constexpr std::uint8_t last_arc_of_prime239v1 = 4;
  switch (flaw) {
    case KeyFlaw::truncated:
      spki.pop_back();
      break;
    case KeyFlaw::not_der:
      std::ranges::fill(spki, UINT8_MAX);
      break;
    case KeyFlaw::other_curve:
      spki.at(curve_end_at) = last_arc_of_prime239v1;
      break;
    case KeyFlaw::off_curve:
      spki.back() ^= 1U;
      break;
    case KeyFlaw::infinity:  // Which is written as one zero octet.
      spki.resize(point_at);
      spki.push_back(0);
      spki.at(outer_length_at) = static_cast<std::uint8_t>(spki.size() - outer_length_at - 1);
      spki.at(point_length_at) = static_cast<std::uint8_t>(spki.size() - point_length_at - 1);
      break;
    case KeyFlaw::empty:
      spki.clear();
      break;
  }
  return spki;
}

}  // namespace

const PrivateKey& KeyStore::operator[](const KeyName& name) {
  const KeyName owner{name.of.value_or(name.as), name.name};
  auto found = keys_.find(owner);
  if (found == keys_.end()) {
    found = keys_.emplace(owner, PrivateKey::derive(seed_, owner.as, owner.name)).first;
  }
  return found->second;
}

RpkiChange KeyStore::resolve(const RpkiEdit& edit) {
  if (const auto* key = std::get_if<KeyName>(&edit.record)) {
    return {edit.announce, published(*key)};
  }
  if (const auto* roa = std::get_if<Roa>(&edit.record)) {
    return {edit.announce, *roa};
  }
  return {edit.announce, std::get<Aspa>(edit.record)};
}

RouterKey KeyStore::published(const KeyName& name) {
  RouterKey key = (*this)[name].router_key(name.as);
  if (name.ski_of) {
    key.ski = (*this)[{*name.ski_of, {}}].ski();
  }
  if (name.flaw) {
    key.spki = with_flaw(std::move(key.spki), *name.flaw);
  }
  return key;
}

}  // namespace pathproof
