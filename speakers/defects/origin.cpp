// Defects in origin validation.
#include "speakers/defects/kinds.h"

namespace pathproof {
namespace {

// Validates with `matches` in place of the rule of RFC 6811.
Inflict match_by(const std::function<bool(const Roa&, const Prefix&, const AsPath&)>& matches) {
  return wrap(&Behaviour::validate_origin, [=](const auto& validate, const ReceivedRoute& route) {
    const AsPath path = route.attributes.path();
    const std::vector<Roa> roas = route.rpki.roas.covering(route.prefix);
    if (roas.empty() || path.segments.empty()) {
      return validate(route);
    }
    const auto match = [&](const Roa& roa) { return matches(roa, route.prefix, path); };
    return std::ranges::any_of(roas, match) ? OriginVerdict::valid : OriginVerdict::invalid;
  });
}

}  // namespace

std::vector<Defect> origin_defects() {
  return {
      {"max-length-ignored", "matches a prefix longer than the ROA allows",
       match_by([](const Roa& roa, const Prefix&, const AsPath& path) {
         return roa.as == origin_of(path, as_zero);
       })},
      {"max-length-exclusive", "does not match a more specific prefix of the maximum length",
       match_by([](const Roa& roa, const Prefix& prefix, const AsPath& path) {
         return roa.as == origin_of(path, as_zero) &&
                (prefix.length < roa.max_length || prefix == roa.prefix);
       })},
      {"origin-from-as-set", "takes the last member of an AS_SET for the origin",
       match_by([](const Roa& roa, const Prefix& prefix, const AsPath& path) {
         return roa.as == path.flattened().back() && prefix.length <= roa.max_length;
       })},
      {"origin-is-neighbour", "takes the newest AS for the origin",
       match_by([](const Roa& roa, const Prefix& prefix, const AsPath& path) {
         return roa.as == path.first() && prefix.length <= roa.max_length;
       })},
      {"as-zero-roa-matches-all", "takes a ROA for AS 0 as a wildcard",
       match_by([](const Roa& roa, const Prefix& prefix, const AsPath& path) {
         return (roa.as == as_zero || roa.as == origin_of(path, as_zero)) &&
                prefix.length <= roa.max_length;
       })},
  };
}

}  // namespace pathproof
