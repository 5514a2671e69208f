// The part of a Router that helps a neighbour through a graceful restart (RFC 4724 §4.2).
#include "speakers/router/router.h"

namespace pathproof {

Families Router::await_restart(Neighbour& neighbour) {
  const Session& session = *neighbour.session;
  const std::optional<GracefulRestart>& restart = session.adjacency().negotiated.peer_restart;
  if (!restart || !(session.lost_connection() || behaviour_.retains_after_notification)) {
    return {};
  }

  neighbour.restart_timer->after(std::chrono::seconds(restart->seconds), [this, &neighbour] {
    for (const Family family : all_families) {
      remove_stale(neighbour, family);
    }
  });
  return restart->families;
}

void Router::end_restart(Neighbour& neighbour) {
  const Negotiated& agreed = neighbour.session->adjacency().negotiated;
  neighbour.restart_timer->cancel();
  for (const Family family : all_families) {
    if (!agreed.peer_restart || !agreed.peer_restart->forwarding.has(family)) {
      remove_stale(neighbour, family);
    }
    if (agreed.sends_end_of_rib && neighbour.session->config().peering.end_of_rib &&
        agreed.families.has(family)) {
      neighbour.queue->flush();
      neighbour.session->send(encode_end_of_rib(family));
    }
  }
}

void Router::remove_stale(Neighbour& neighbour, Family family) {
  for (const Prefix& prefix : std::set(neighbour.stale)) {
    if (prefix.family() == family) {
      neighbour.stale.erase(prefix);
      replace(prefix, neighbour.session.get(), nullptr);
    }
  }
}

}  // namespace pathproof
