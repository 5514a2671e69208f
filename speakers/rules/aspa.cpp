#include "speakers/rules/aspa.h"

#include <bit>

namespace pathproof {
namespace {

struct Bounds {
  std::size_t max = 0;
  std::size_t min = 0;
};

// Climbs from the AS at `foot`. The ramp can be no longer than the first "Not Provider+" hop
// allows, and is surely as long as the hops are "Provider+".
template <class Iterator>
Bounds climb(Iterator foot, std::size_t n, const AspaTable& table) {
  Bounds bounds{n, n};
  for (std::size_t i = 1; i < n; ++i, ++foot) {
    const Authorization hop = table.authorized(*foot, *std::next(foot));
    if (hop != Authorization::provider) {
      bounds.min = std::min(bounds.min, i);
    }
    if (hop == Authorization::not_provider) {
      bounds.max = i;
      break;
    }
  }
  return bounds;
}

}  // namespace

AspaTable::AspaTable(const std::map<AspaCustomer, std::vector<Asn>>& aspas, Family family)
    : slots_(std::bit_ceil(2 * aspas.size() + 1)) {
  for (const auto& [customer, providers] : aspas) {
    if (customer.family.value_or(family) != family) {
      continue;
    }

    // A customer may have a record for this family and one for both, which count as their union
    // (§5.2). They are neighbours in the map, so the slot's providers are the last so far.
    Slot& slot = slots_[slot_of(customer.as)];
    if (slot.count == 0) {
      slot = {customer.as, static_cast<std::uint32_t>(providers_.size()), 0};
    }
    const auto added = providers_.insert(providers_.end(), providers.begin(), providers.end());
    std::inplace_merge(providers_.begin() + slot.first, added, providers_.end());
    slot.count += static_cast<std::uint32_t>(providers.size());
  }
}

std::size_t AspaTable::slot_of(Asn customer) const {
  constexpr std::uint64_t golden_ratio = 0x9E3779B97F4A7C15;
  const std::size_t mask = slots_.size() - 1;
  std::size_t index = (code(customer) * golden_ratio >> 32U) & mask;
  while (slots_[index].count != 0 && slots_[index].customer != customer) {
    index = (index + 1) & mask;
  }
  return index;
}

Authorization AspaTable::authorized(Asn customer, Asn provider) const {
  const Slot& slot = slots_[slot_of(customer)];
  if (slot.count == 0) {
    return Authorization::no_attestation;
  }
  const auto providers = std::span(providers_).subspan(slot.first, slot.count);
  return provider != as_zero && std::ranges::binary_search(providers, provider)
             ? Authorization::provider
             : Authorization::not_provider;
}

std::span<const Asn> AspaTable::providers_of(Asn customer) const {
  const Slot& slot = slots_[slot_of(customer)];
  return std::span(providers_).subspan(slot.first, slot.count);
}

Ramps measure_ramps(std::span<const Asn> path, AspaDirection direction, const AspaTable& table) {
  const Bounds up = climb(path.rbegin(), path.size(), table);
  const Bounds down =
      direction == AspaDirection::downstream ? climb(path.begin(), path.size(), table) : Bounds{};
  return {up.max, up.min, down.max, down.min};
}

AspaVerdict verdict_of(const Ramps& ramps, std::size_t n) {
  if (ramps.max_up_ramp + ramps.max_down_ramp < n) {
    return AspaVerdict::invalid;
  }
  if (ramps.min_up_ramp + ramps.min_down_ramp < n) {
    return AspaVerdict::unknown;
  }
  return AspaVerdict::valid;
}

// With no relation given, downstream is the choice that cannot call a sound path a leak (§6.4).
AspaDirection direction_from(Relation neighbour) {
  return neighbour == Relation::provider || neighbour == Relation::none ? AspaDirection::downstream
                                                                        : AspaDirection::upstream;
}

AspaIngress aspa_ingress(const Adjacency& from) {
  AspaIngress ingress{from.peering.aspa_direction, {}, {}};
  if (from.peering.neighbour != Relation::route_server) {
    ingress.neighbour = from.negotiated.peer_as;
  } else if (from.peering.profile.removes_route_server()) {
    ingress.removed_first = from.negotiated.peer_as;
  }
  return ingress;
}

AspaResult verify_aspa(const AsPath& path, const AspaIngress& ingress, const AspaTable& table) {
  AspaResult result;
  result.path = path.flattened();
  std::vector<Asn>& ases = result.path;
  ases.erase(std::unique(ases.begin(), ases.end()), ases.end());

  if (ases.empty()) {
    result.flaw = "the AS_PATH is empty";
  } else if (ingress.neighbour && path.first() != ingress.neighbour) {
    result.flaw = "the newest AS is not the neighbour's";
  } else if (path.has(SegmentType::set)) {
    result.flaw = "the AS_PATH has an AS_SET";
  } else {
    if (ases.size() > 1 && ases.front() == ingress.removed_first) {
      ases.erase(ases.begin());
    }
    result.ramps = measure_ramps(ases, ingress.direction, table);
    result.verdict = verdict_of(result.ramps, ases.size());
  }
  return result;
}

}  // namespace pathproof
