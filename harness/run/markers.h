// Waits until the network has settled, by sending marker routes through every target.
//
// A marker proves that a router has dealt with what came before it only on the same session, in
// the same family, and with attributes that no earlier route had. So a round has two halves:
//
//   1. Each neighbour sends the target a marker, which must reach the target's observer. The
//      target has now processed its input.
//   2. The observer sends a marker, which must reach each neighbour. The target has now sent what
//      it had for that neighbour, and is alive and exporting on that link.
//
// Rounds are repeated until one passes in which nothing but markers crossed any link.
#pragma once

#include "harness/run/waiter.h"

namespace pathproof {

class Markers {
 public:
  Markers(Lab& lab, const WireMonitor& monitor, Waiter& waiter);

  void settle();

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
};

}  // namespace pathproof
