// Marker routes, sent through every target to show that it has read its input and is alive.
//
// A marker follows what came before it only on the same session, in the same family, and with
// attributes that no earlier route had. So a round has two halves:
//
//   1. Each neighbour that has sent the target anything since its last marker sends another, which
//      must reach the target's observer.
//   2. The observer sends a marker, which must reach each neighbour. The target has now sent what
//      it had for that neighbour, and is alive and exporting on that link.
#pragma once

#include "harness/run/waiter.h"

namespace pathproof {

class Markers {
 public:
  Markers(Lab& lab, const WireMonitor& monitor, Waiter& waiter);

  // Returns how long the slower half took.
  Duration send_round();

  // The UPDATE for a new marker from this end, which supersedes its last one.
  struct Marker {
    Prefix prefix;
    Community serial;
    Bytes update;
  };
  Marker next_marker(SessionId sender, const Adjacency& adjacency, Family family);

 private:
  struct Awaited {
    Marker marker;
    SessionId sender;
    SessionId on;  // The end that must send it on.
  };

  [[nodiscard]] bool carries(std::uint32_t link, Family family) const;
  [[nodiscard]] bool only_opens(SessionId neighbour) const;
  Marker send_marker(SessionId sender, Family family);
  void send_into(std::size_t target, Family family, std::vector<Awaited>& awaited);
  void send_out_of(std::size_t target, Family family, std::vector<Awaited>& awaited);
  void await(const std::vector<Awaited>& awaited);
  [[nodiscard]] SessionId observer_session(std::size_t target) const;

  Lab& lab_;
  const WireMonitor& monitor_;
  Waiter& waiter_;
  Families families_;
  std::string key_name_;
  std::uint16_t serial_ = 0;
  std::map<std::pair<SessionId, Family>, std::size_t>
      marked_;  // Up to which event, on each way in.
};

}  // namespace pathproof
