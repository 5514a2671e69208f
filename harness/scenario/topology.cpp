#include "harness/scenario/topology.h"

namespace pathproof {

std::vector<SessionId> Topology::sessions_of(std::size_t router) const {
  std::vector<SessionId> found;
  for (std::uint32_t link = 0; link < links.size(); ++link) {
    for (const SessionId id : {SessionId{link, 0}, SessionId{link, 1}}) {
      if (end(id).router == router) {
        found.push_back(id);
      }
    }
  }
  return found;
}

std::string Topology::direction(SessionId from) const {
  return fmt::format("{} -> {}", router_at(from).name, router_at(from.twin()).name);
}

std::vector<Asn> signing_ases(const Peering& peering) {
  std::vector ases{peering.global_as};
  if (peering.confederation) {
    ases.push_back(*peering.confederation);
  }
  if (peering.migration) {
    ases.push_back(peering.migration->local_as);
  }
  return ases;
}

}  // namespace pathproof
