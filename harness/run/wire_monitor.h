// Follows a lab's trace as it grows, and has the judge audit each message.
#pragma once

#include "harness/judge/judge.h"
#include "harness/lab/lab.h"

namespace pathproof {

// What a target may send and log in one scenario.
constexpr std::size_t max_target_octets = 64 * mebibyte;
constexpr std::size_t max_target_messages = 250'000;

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
  void mark_quiet() { timeline_.phases.push_back({now(), true}); }

  [[nodiscard]] bool target_has_spoken() const { return target_messages_ > 0; }
  [[nodiscard]] bool target_has_spoken_bgp() const { return spoke_bgp_; }
  // Markers do not count: they are the harness's doing.
  [[nodiscard]] bool target_floods() const {
    return target_octets_ > max_target_octets || target_messages_ > max_target_messages;
  }

 private:
  void take(std::size_t event);
  [[nodiscard]] std::vector<Address> addresses_of(SessionId id, Family family) const;
  [[nodiscard]] std::size_t now() const { return wire_.trace().events().size(); }

  Lab& lab_;
  Judge& judge_;
  WireState wire_;
  Timeline timeline_;
  std::size_t target_octets_ = 0;
  std::size_t target_messages_ = 0;
  bool spoke_bgp_ = false;
};

}  // namespace pathproof
