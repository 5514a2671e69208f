#include "harness/load/table.h"

#include <random>

#include "harness/formats/recorded_dialect.h"
#include "harness/judge/wire_state.h"

namespace pathproof {
namespace {

// Private use (RFC 6996). The first has an AS 0 ASPA, and is the origin of every invalid plain
// route.
constexpr Asn providerless{4'220'000'000};

Asn pool_as(std::size_t index) {
  return Asn{code(providerless) + 1 + static_cast<std::uint32_t>(index)};
}

// IPv4 counts /24s up from 11.0.0.0, and IPv6 /48s in 3fff::/20 (RFC 9637).
Prefix nth_prefix(std::size_t n, Family family) {
  constexpr std::uint32_t first_ipv4 = 11U << 24U;
  if (family == Family::ipv4) {
    return {ipv4_address(first_ipv4 + static_cast<std::uint32_t>(n << 8U)), 24};
  }
  Prefix prefix{{Family::ipv6}, 48};
  std::ranges::copy(Writer().u16(0x3FFF).u32(n).view(), prefix.address.octets.begin());
  return prefix;
}

// The ASes stand in a ring. Each lists the next few, and the feeder, as its providers, and a path
// climbs the ring.
void synthesize(const Load& load, Asn feeder, const MarkerRanges& markers, std::mt19937& random,
                RouteTable& table) {
  const std::size_t stride = std::clamp<std::size_t>(load.ases / load.longest_path, 1, 3);
  for (std::size_t i = 0; i < load.ases && !load.is_signed; ++i) {
    Aspa aspa{{pool_as(i), {}}, {feeder}};
    for (std::size_t step = 1; step <= stride && step < load.ases; ++step) {
      aspa.providers.push_back(pool_as((i + step) % load.ases));
    }
    table.rpki.unite(aspa);
  }

  table.routes.reserve(load.routes);
  for (std::size_t n = 0; table.routes.size() < load.routes; ++n) {
    if (markers.cover(nth_prefix(n, load.family))) {
      continue;
    }
    std::vector<Asn> path(
        load.shortest_path + random() % (load.longest_path - load.shortest_path + 1), feeder);
    std::size_t at = random() % load.ases;
    for (std::size_t hop = path.size(); hop-- > 1; at += 1 + random() % stride) {
      path[hop] = pool_as(at % load.ases);
    }
    table.routes.push_back({nth_prefix(n, load.family), Grade::good, std::move(path)});
  }
}

// Prepends are dropped. Empty for a path that a router might rightly refuse.
std::vector<Asn> usable_path(const AsPath& recorded, Asn feeder, const std::set<Asn>& avoided) {
  std::vector<Asn> path = recorded.flattened();
  path.erase(std::unique(path.begin(), path.end()), path.end());
  const auto unusable = [&](Asn as) { return avoided.contains(as) || as == as_trans; };
  if (recorded.segments.size() != 1 || !recorded.has(SegmentType::sequence) ||
      path.size() >= max_load_path_length || std::ranges::any_of(path, unusable)) {
    return {};
  }
  path.insert(path.begin(), feeder);
  return path;
}

// The UPDATE, if it is one and is well formed.
std::optional<Update> sound_update(const RecordedMessage& message, ReadingLog& log) {
  if (!message.unframed.empty() || type_of(message.data) != MessageType::update) {
    return std::nullopt;
  }
  const auto pass_over = [&](const std::string& reason) {
    log.add({ReadingLog::Kind::lost, "UPDATE", reason}, fmt::format("record {}", message.frame));
  };

  try {
    ChosenDialect chosen;
    Update update =
        read_recorded_update(message.data, recorded_dialect({}, message.envelope, {}), chosen);
    if (!update.malformed) {
      return update;
    }
    pass_over(update.malformed->cause);
  } catch (const WireError& error) {
    pass_over(error.what());
  }
  return std::nullopt;
}

// The first path for each prefix. With no ASPAs for these ASes, a plain route is Unknown.
void take_from_mrt(const Load& load, Asn feeder, const std::set<Asn>& avoided,
                   const MarkerRanges& markers, RouteTable& table) {
  std::set<Prefix> seen;
  const auto take_routes = [&](const Update& update) {
    const std::vector<Asn> path = usable_path(update.attributes.path(), feeder, avoided);
    for (const Prefix& prefix : update.announced) {
      if (!path.empty() && prefix.family() == load.family && !markers.cover(prefix) &&
          table.routes.size() < load.routes && seen.insert(prefix).second) {
        table.routes.push_back({prefix, load.is_signed ? Grade::good : Grade::undecided, path});
      }
    }
  };

  ReadingLog log;
  log.add(read_recording(load.mrt, [&](const Recording& part) {
    for (const RecordedMessage& message : part.messages) {
      if (const auto update = sound_update(message, log)) {
        take_routes(*update);
      }
    }
    return table.routes.size() < load.routes;
  }));
  log.warn(load.mrt);
  if (table.routes.empty()) {
    throw InputError(fmt::format("{} has no usable {} route", load.mrt.string(), load.family));
  }
}

void spoil_some(const Load& load, std::mt19937& random, RouteTable& table) {
  for (TableRoute& route : table.routes) {
    if (static_cast<double>(random()) >= load.invalid_share * (std::mt19937::max() + 1.0)) {
      continue;
    }
    route.grade = Grade::bad;
    if (!load.is_signed) {
      route.path.resize(std::max<std::size_t>(route.path.size(), 2));
      route.path.back() = providerless;
    }
  }
  if (!load.is_signed) {
    table.rpki.unite({{providerless, {}}, {as_zero}});
  }
}

void make_keys(const Load& load, std::uint64_t seed, RouteTable& table) {
  for (const TableRoute& route : table.routes) {
    for (const Asn as : route.path) {
      if (!table.keys.contains(as)) {
        const PrivateKey key = load.fresh_nonces ? PrivateKey::derive(seed, as, "for load")
                                                 : PrivateKey::derive_throwaway(seed, as);
        table.rpki.keys.insert(key.router_key(as));
        table.keys.emplace(as, key);
      }
    }
  }
}

}  // namespace

RouteTable make_table(const Load& load, Asn feeder, const std::set<Asn>& avoided,
                      std::uint64_t key_seed, const MarkerRanges& markers) {
  RouteTable table;
  std::mt19937 random(load.seed);
  load.mrt.empty() ? synthesize(load, feeder, markers, random, table)
                   : take_from_mrt(load, feeder, avoided, markers, table);
  spoil_some(load, random, table);
  if (load.is_signed) {
    make_keys(load, key_seed, table);
  }
  return table;
}

Bytes table_update(const TableRoute& route, const Keyring& keys, const Adjacency& feeder,
                   const Address& next_hop) {
  PathAttributes attributes;
  if (keys.empty()) {
    attributes.as_path = AsPath{{{SegmentType::sequence, route.path}}};
    return encode_announcement(route.prefix, attributes, next_hop, feeder.dialect());
  }

  BgpsecPath& path = attributes.bgpsec_path.emplace(blank_path());
  path.segments.reserve(route.path.size());
  path.blocks[0].signatures.reserve(route.path.size());
  for (std::size_t hop = route.path.size(); hop-- > 0;) {
    const Asn target = hop == 0 ? feeder.negotiated.peer_as : route.path[hop - 1];
    sign_hop(path, {{route.path[hop]}, target}, route.prefix, keys.at(route.path[hop]),
             feeder.peering.profile);
    if (route.grade == Grade::bad && path.segments.size() == 1) {
      path.blocks[0].signatures[0].signature.back() ^= 1U;
    }
  }
  return encode_announcement(route.prefix, attributes, next_hop, feeder.dialect());
}

}  // namespace pathproof
