#include "harness/judge/as_relations.h"

namespace pathproof {

AsRelations::AsRelations(const std::vector<AsLink>& links) {
  sorted_.reserve(2 * links.size());
  for (const auto& [upper, lower, peers] : links) {
    sorted_.emplace_back(upper, lower, peers ? Relation::peer : Relation::provider);
    sorted_.emplace_back(lower, upper, peers ? Relation::peer : Relation::customer);
  }
  std::ranges::sort(sorted_);
}

std::optional<Relation> AsRelations::of(Asn sender, Asn receiver) const {
  const auto found = std::ranges::equal_range(
      sorted_, std::pair(sender, receiver), {},
      [](const auto& each) { return std::pair(std::get<0>(each), std::get<1>(each)); });
  if (found.empty() || found.front() != found.back()) {
    return std::nullopt;
  }
  return std::get<Relation>(found.front());
}

}  // namespace pathproof
