// The records that an RPKI cache serves.
#pragma once

#include <map>
#include <set>
#include <variant>

#include "speakers/wire/bgpsec_path.h"
#include "speakers/wire/prefix.h"

namespace pathproof {

struct Roa {
  Prefix prefix;
  std::uint8_t max_length = 0;
  Asn as{};

  auto operator<=>(const Roa&) const = default;
};

struct RouterKey {
  Ski ski{};
  Bytes spki;  // SubjectPublicKeyInfo in DER
  Asn as{};

  auto operator<=>(const RouterKey&) const = default;
};

struct AspaCustomer {
  Asn as{};
  std::optional<Family> family;  // Only where the profile has ASPAs by family.

  auto operator<=>(const AspaCustomer&) const = default;
};

// More would not fit an RTR PDU of 65,535 octets.
constexpr std::size_t max_providers = 16'379;
inline std::string too_many_providers() {
  return "an ASPA has at most " + std::to_string(max_providers) + " providers";
}

struct Aspa {
  AspaCustomer customer;
  std::vector<Asn> providers;  // Ascending, and each once.

  auto operator<=>(const Aspa&) const = default;
};

using RpkiRecord = std::variant<Roa, RouterKey, Aspa>;

struct RpkiChange {
  bool announce = true;
  RpkiRecord record;

  bool operator==(const RpkiChange&) const = default;
};

std::string to_string(const RpkiChange& change);

struct RpkiData {
  std::set<Roa> roas;
  std::set<RouterKey> keys;
  std::map<AspaCustomer, std::vector<Asn>> aspas;

  // False for a duplicate announcement, or the withdrawal of a record that is not there.
  // An ASPA replaces the customer's earlier one.
  bool apply(const RpkiChange& change);

  // Adds to the customer's providers. AS 0 stays only if it is alone (8210bis §5.12).
  void unite(const Aspa& aspa);

  bool operator==(const RpkiData&) const = default;
};

// The records of both, with the providers of each customer united (8210bis §10).
RpkiData united(RpkiData data, const RpkiData& more);

// The fewest changes that turn `before` into `after`, in the order of 8210bis §11.2.
std::vector<RpkiChange> difference(const RpkiData& before, const RpkiData& after);

}  // namespace pathproof
