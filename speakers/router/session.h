// One BGP session: its TCP connection, state machine and timers (RFC 4271 §8).
#pragma once

#include "speakers/router/connector.h"
#include "speakers/router/delay_line.h"
#include "speakers/router/split_stream.h"

namespace pathproof {

// In a lab, a session that we opened and that was refused or reset stays down: a scenario says when
// it comes back.
class Session {
 public:
  struct Handlers {
    std::function<void(Session&)> established;
    std::function<void(Session&, ByteView)> update;  // May throw SessionError.
    std::function<void(Session&)> lost;
    std::function<void(Session&, ByteView)> refresh = [](Session&, ByteView) {};
  };

  Session(const RouterContext& context, SessionConfig config, std::uint32_t identifier,
          Handlers handlers);
  Session(const Session&) = delete;
  Session& operator=(const Session&) = delete;
  ~Session();

  // See Signal for what these do.
  void open();
  void shut();
  void cut();
  void mute();

  void offer(Descriptor socket) { connector_.offer(std::move(socket)); }
  void refuse(const SessionError& error);  // Ends it with the NOTIFICATION.
  // These do nothing without a connection. The first gives an UPDATE the session's style.
  void send(ByteView message);
  void send_as_it_is(ByteView octets);

  [[nodiscard]] bool established() const { return state_ == State::established; }
  [[nodiscard]] std::size_t unsent() const { return stream_ ? stream_->unsent() : 0; }
  [[nodiscard]] const SessionConfig& config() const { return config_; }
  [[nodiscard]] const Adjacency& adjacency() const { return adjacency_; }
  // Whether the neighbour last ended it with no NOTIFICATION, as one does that restarts.
  [[nodiscard]] bool lost_connection() const { return lost_connection_; }
  [[nodiscard]] bool holds_messages() const { return !outbound_.empty() || !inbound_.empty(); }
  // Whether nothing is under way between this session and its other end.
  [[nodiscard]] bool level_with(const Session& twin) const;

 private:
  enum class State : std::uint8_t { idle, connect, open_sent, open_confirm, established, closing };

  void adopt(Descriptor socket, bool inbound);
  std::size_t consume(ByteView stream);
  void write(ByteView octets);
  void take(ByteView message);
  void handle(ByteView message);
  void handle_open(ByteView message);
  void tick();
  void drop(Signal how, std::optional<Notification> cause);
  void recover(bool early, std::optional<Notification> cause);
  void tap(Signal signal, ByteView data = {}) const;

  const RouterContext& context_;
  SessionConfig config_;
  std::uint32_t identifier_;
  Handlers handlers_;

  State state_ = State::idle;
  bool wanted_ = true;
  bool muted_ = false;
  bool restarted_ = false;
  bool lost_connection_ = false;
  std::size_t bad_peer_as_count_ = 0;
  std::size_t as_choice_ = 0;
  std::size_t connections_ = 0;
  std::size_t flaps_ = 0;
  Open sent_open_;
  Open accepted_open_;
  Adjacency adjacency_;  // Stands until the next OPEN, as stale routes still refer to it.
  std::chrono::seconds hold_time_{};

  Connector connector_;
  std::unique_ptr<SplitStream> stream_;
  Timer timer_;
  DelayLine outbound_;
  DelayLine inbound_;
  Clock::time_point last_heard_;
  std::size_t octets_sent_ = 0;
  std::size_t octets_handled_ = 0;
};

}  // namespace pathproof
