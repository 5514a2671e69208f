// Gets a session its TCP connection, from either direction, and settles collisions
// (RFC 4271 §6.8).
//
// A session has one connection at a time. A second one is kept as a spare, on which no OPEN is sent
// unless it takes the first one's place. So the neighbour can never reach Established on a
// connection that we then close as the loser.
#pragma once

#include "speakers/net/stream.h"
#include "speakers/router/context.h"

namespace pathproof {

constexpr Notification connection_collision{6, 7};  // RFC 4486 §3

class Connector {
 public:
  struct Handlers {
    std::function<void(Descriptor, bool inbound)> connected;
    // The spare is to be preferred: the session is to end its connection, and seek again.
    std::function<void()> collided;
  };

  Connector(EventLoop& loop, const SessionConfig& config, std::uint32_t identifier, bool dials,
            Handlers handlers);

  // A connection that the neighbour began. Before the first `seek`, it is left to wait.
  void offer(Descriptor socket) { take(std::move(socket), true); }

  // Asks for a connection: at once, after one that came to nothing, or dialling after a pause.
  void seek();
  void seek_again();
  void seek_after(Duration pause);
  // Connections in either direction are closed for this long.
  void hold_off(Duration time) { held_until_ = Clock::now() + time; }

  // The neighbour's OPEN has come on the session's connection, so no spare displaces it.
  void confirm() { state_ = State::confirmed; }
  // Wants no other connection until the next `seek`.
  void rest();

 private:
  enum class State : std::uint8_t { unstarted, seeking, opening, confirmed, resting };

  void take(Descriptor socket, bool inbound);
  bool take_spare();
  void examine_spare();

  EventLoop& loop_;
  const SessionConfig& config_;
  std::uint32_t identifier_;
  Handlers handlers_;

  State state_ = State::unstarted;
  bool inbound_ = false;  // The direction of the session's connection.
  Clock::time_point held_until_;
  std::optional<Dialer> dialer_;
  std::optional<Watch> spare_;
  bool spare_inbound_ = false;
  Timer timer_;
};

}  // namespace pathproof
