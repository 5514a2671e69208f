// CAIDA's files of AS relationships.
#pragma once

#include "harness/files/source.h"
#include "speakers/wire/asn.h"

namespace pathproof {

constexpr std::size_t max_caida_size = 64 * mebibyte;

struct AsLink {
  Asn upper{};  // The provider, unless they are peers.
  Asn lower{};
  bool peers = false;
};

// The lines are PROVIDER|CUSTOMER|-1 or PEER|PEER|0, perhaps with a source after them.
std::vector<AsLink> parse_caida(const std::shared_ptr<const Source>& source,
                                Diagnostics& diagnostics);

}  // namespace pathproof
