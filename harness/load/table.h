// The routes of a load, with the verdict that each was built to have.
#pragma once

#include "harness/scenario/checks.h"
#include "harness/scenario/marker_ranges.h"
#include "speakers/rules/bgpsec.h"

namespace pathproof {

struct TableRoute {
  Prefix prefix;
  Grade grade = Grade::good;  // For BGPsec in a signed table, else for ASPA.
  std::vector<Asn> path;      // The feeder first.
};

struct RouteTable {
  std::vector<TableRoute> routes;
  Keyring keys;
  RpkiData rpki;  // What must be published for the verdicts to come out so.
};

// `avoided` are the ASes that a path must not have after its first, which is `feeder`.
// Throws InputError for an MRT file that gives no route.
RouteTable make_table(const Load& load, Asn feeder, const std::set<Asn>& avoided,
                      std::uint64_t key_seed, const MarkerRanges& markers = {});

// As the feeder sends it. An invalid signed route has its origin's signature flipped.
Bytes table_update(const TableRoute& route, const Keyring& keys, const Adjacency& feeder,
                   const Address& next_hop);

}  // namespace pathproof
