#include "harness/judge/as_relations.h"

namespace pathproof {
namespace {

std::uint64_t key_of(Asn sender, Asn receiver) {
  return std::uint64_t{code(sender)} << 32U | code(receiver);
}

}  // namespace

AsRelations::AsRelations(const std::vector<AsLink>& links) {
  sorted_.reserve(2 * links.size());
  for (const auto& [upper, lower, peers] : links) {
    sorted_.emplace_back(key_of(upper, lower), peers ? Relation::peer : Relation::provider);
    sorted_.emplace_back(key_of(lower, upper), peers ? Relation::peer : Relation::customer);
  }
  std::ranges::sort(sorted_);
  sorted_.erase(std::unique(sorted_.begin(), sorted_.end()), sorted_.end());
}

std::optional<Relation> AsRelations::of(Asn sender, Asn receiver) const {
  const std::uint64_t key = key_of(sender, receiver);
  const auto has_key = [&](auto at) { return at != sorted_.end() && at->first == key; };
  const auto found =
      std::ranges::lower_bound(sorted_, key, {}, [](const auto& each) { return each.first; });
  return has_key(found) && !has_key(found + 1) ? std::optional(found->second) : std::nullopt;
}

}  // namespace pathproof
