// Follows a lab's trace as it grows, and has the judge audit each message.
#pragma once

#include "harness/judge/judge.h"
#include "harness/lab/lab.h"
#include "harness/run/target_traffic.h"

namespace pathproof {

class WireMonitor {
 public:
  WireMonitor(Lab& lab, Judge& judge);
  WireMonitor(const WireMonitor&) = delete;
  WireMonitor& operator=(const WireMonitor&) = delete;

  [[nodiscard]] const WireState& wire() const { return wire_; }
  [[nodiscard]] Snapshot snapshot() const {
    return {lab_.testbed(), wire_, lab_.rpki(), timeline_,
            [this](SessionId id, Family family) { return addresses_of(id, family); }};
  }
  // As negotiated; for a session that is down, as it is meant to be.
  [[nodiscard]] Adjacency adjacency(SessionId id) const;

  // These mark the present place in the trace.
  void mark_action(bool on_routes_only);
  void mark_sessions_opened() { timeline_.sessions_opened = now(); }
  void mark_quiet();

  [[nodiscard]] bool target_has_spoken() const { return traffic_.any(); }
  [[nodiscard]] bool target_has_spoken_bgp() const { return spoke_bgp_; }
  // Markers do not count: they are the harness's doing.
  [[nodiscard]] const TargetTraffic& target_traffic() const { return traffic_; }

 private:
  void take(std::size_t event);
  [[nodiscard]] std::vector<Address> addresses_of(SessionId id, Family family) const;
  [[nodiscard]] std::size_t now() const { return wire_.trace().events().size(); }

  Lab& lab_;
  Judge& judge_;
  WireState wire_;
  Timeline timeline_;
  TargetTraffic traffic_;
  bool spoke_bgp_ = false;
};

}  // namespace pathproof
