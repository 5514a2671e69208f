// RPKI data, arranged for look-up.
#pragma once

#include "speakers/crypto/public_key.h"
#include "speakers/rules/aspa.h"
#include "speakers/rules/origin.h"

namespace pathproof {

// Two keys of one AS may share an SKI (8210bis §5.10).
using KeyTable = std::map<std::pair<Asn, Ski>, std::vector<PublicKey>>;

struct RpkiTables {
  RpkiTables() = default;
  explicit RpkiTables(const RpkiData& data)
      : roas(data.roas),
        aspas_ipv4(data.aspas, Family::ipv4),
        aspas_ipv6(data.aspas, Family::ipv6) {
    for (const RouterKey& key : data.keys) {
      keys[{key.as, key.ski}].emplace_back(key.spki);
    }
  }

  [[nodiscard]] const AspaTable& aspas(Family family) const {
    return family == Family::ipv4 ? aspas_ipv4 : aspas_ipv6;
  }

  RoaTable roas;
  KeyTable keys;
  AspaTable aspas_ipv4;
  AspaTable aspas_ipv6;
};

}  // namespace pathproof
