#include "speakers/router/route.h"

namespace pathproof {
namespace {

// Less is better.
auto rank_before_med(const Route& route) {
  const std::int64_t local_pref = route.attributes.local_pref.value_or(default_local_pref);
  return std::tuple(route.from != nullptr, -local_pref, route.length, route.attributes.origin);
}

// With the ORIGINATOR_ID and CLUSTER_LIST rules of RFC 4456 §9.
auto rank_after_med(const Route& route) {
  const Adjacency& from = route.from->adjacency();
  return std::tuple(!from.peering.external(),
                    route.attributes.originator_id.value_or(from.negotiated.peer_identifier),
                    route.attributes.cluster_list.size(), route.from->config().remote.address);
}

std::optional<Asn> neighbour_as(const Route& route) {
  return route.attributes.path().without_confederation().first();
}

}  // namespace

bool preferred(const Route& one, const Route& other) {
  if (rank_before_med(one) != rank_before_med(other) || one.from == nullptr) {
    return rank_before_med(one) < rank_before_med(other);
  }

  const std::uint32_t one_med = one.attributes.med.value_or(0);
  const std::uint32_t other_med = other.attributes.med.value_or(0);
  if (one_med != other_med && neighbour_as(one) == neighbour_as(other)) {
    return one_med < other_med;
  }
  return rank_after_med(one) < rank_after_med(other);
}

}  // namespace pathproof
