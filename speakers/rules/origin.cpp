#include "speakers/rules/origin.h"

namespace pathproof {

std::optional<Asn> origin_of(const AsPath& path, Asn own_as) {
  if (path.segments.empty() || path.segments.back().confederation()) {
    return own_as;
  }
  const AsPathSegment& last = path.segments.back();
  return last.type == SegmentType::sequence ? std::optional(last.ases.back()) : std::nullopt;
}

OriginVerdict verdict_by_roas(const Prefix& prefix, std::optional<Asn> origin,
                              std::span<const Roa> covering) {
  if (covering.empty()) {
    return OriginVerdict::not_found;
  }
  const bool matched = std::ranges::any_of(covering, [&](const Roa& roa) {
    return prefix.length <= roa.max_length && roa.as == origin && roa.as != as_zero;
  });
  return matched ? OriginVerdict::valid : OriginVerdict::invalid;
}

RoaTable::RoaTable(const std::set<Roa>& roas) {
  sorted_.reserve(roas.size());
  for (const Roa& roa : roas) {
    const bool same_prefix = !sorted_.empty() && sorted_.back().roa.prefix == roa.prefix;
    const std::size_t wider_end =
        same_prefix ? sorted_.back().wider_end : covering_end(roa.prefix, sorted_.size());
    sorted_.push_back({roa, static_cast<std::uint32_t>(wider_end)});
  }
}

// Prefixes nest. So one that covers ours also covers each that stands between the two.
std::size_t RoaTable::covering_end(const Prefix& prefix, std::size_t end) const {
  while (end > 0 && !sorted_[end - 1].roa.prefix.covers(prefix)) {
    end = sorted_[end - 1].wider_end;
  }
  return end;
}

void RoaTable::find_covering(const Prefix& prefix, std::vector<Roa>& found) const {
  const auto start_of = [](const Prefix& each) {
    return std::pair(each.family(), each.address.halves());
  };
  const auto later = std::ranges::upper_bound(
      sorted_, start_of(prefix), {}, [&](const Entry& each) { return start_of(each.roa.prefix); });

  found.clear();
  for (std::size_t end = covering_end(prefix, later - sorted_.begin()); end > 0;) {
    const Entry& entry = sorted_[end - 1];
    found.push_back(entry.roa);
    end = end > 1 && sorted_[end - 2].roa.prefix == entry.roa.prefix ? end - 1 : entry.wider_end;
  }
  std::ranges::reverse(found);
}

std::vector<Roa> RoaTable::covering(const Prefix& prefix) const {
  std::vector<Roa> found;
  find_covering(prefix, found);
  return found;
}

std::vector<Roa> RoaTable::within(const Prefix& prefix) const {
  std::vector<Roa> found;
  for (const Entry& entry : sorted_) {
    if (prefix.covers(entry.roa.prefix)) {
      found.push_back(entry.roa);
    }
  }
  return found;
}

OriginVerdict RoaTable::validate(const Prefix& prefix, std::optional<Asn> origin) const {
  return verdict_by_roas(prefix, origin, covering(prefix));
}

}  // namespace pathproof
