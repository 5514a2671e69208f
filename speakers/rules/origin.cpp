#include "speakers/rules/origin.h"

namespace pathproof {

std::optional<Asn> origin_of(const AsPath& path, Asn own_as) {
  if (path.segments.empty() || path.segments.back().confederation()) {
    return own_as;
  }
  const AsPathSegment& last = path.segments.back();
  return last.type == SegmentType::sequence ? std::optional(last.ases.back()) : std::nullopt;
}

RoaTable::RoaTable(const std::set<Roa>& roas) {
  for (const Roa& roa : roas) {
    by_prefix_.emplace(roa.prefix, roa);
    lengths_.set(roa.prefix.length);
  }
}

std::vector<Roa> RoaTable::covering(const Prefix& prefix) const {
  std::vector<Roa> found;
  for (unsigned length = 0; length <= prefix.length; ++length) {
    if (!lengths_[length]) {
      continue;
    }
    for (auto [at, end] = by_prefix_.equal_range(prefix.truncated(length)); at != end; ++at) {
      found.push_back(at->second);
    }
  }
  return found;
}

std::vector<Roa> RoaTable::within(const Prefix& prefix) const {
  std::vector<Roa> found;
  for (const auto& [listed, roa] : by_prefix_) {
    if (prefix.covers(listed)) {
      found.push_back(roa);
    }
  }
  return found;
}

OriginVerdict RoaTable::validate(const Prefix& prefix, std::optional<Asn> origin) const {
  const std::vector<Roa> covered_by = covering(prefix);
  if (covered_by.empty()) {
    return OriginVerdict::not_found;
  }
  const bool matched = std::ranges::any_of(covered_by, [&](const Roa& roa) {
    return prefix.length <= roa.max_length && roa.as == origin && roa.as != as_zero;
  });
  return matched ? OriginVerdict::valid : OriginVerdict::invalid;
}

}  // namespace pathproof
