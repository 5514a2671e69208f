#include "speakers/rules/private_as.h"

namespace pathproof {

// RFC 6996 §5
bool is_private(Asn as) {
  constexpr std::array<std::pair<Asn, Asn>, 2> ranges{
      {{Asn{64'512}, Asn{65'534}}, {Asn{4'200'000'000}, Asn{4'294'967'294}}}};
  return std::ranges::any_of(
      ranges, [&](const auto& range) { return as >= range.first && as <= range.second; });
}

AsPath hide_private_ases(const AsPath& path, const Adjacency& to) {
  AsPath shown;
  for (AsPathSegment segment : path.segments) {
    if (to.peering.private_ases == PrivateAses::remove) {
      std::erase_if(segment.ases, is_private);
    } else if (to.peering.private_ases == PrivateAses::replace) {
      std::ranges::replace_if(segment.ases, is_private, to.negotiated.local_as);
    }
    if (!segment.ases.empty()) {
      shown.append(std::move(segment));
    }
  }
  return shown;
}

}  // namespace pathproof
