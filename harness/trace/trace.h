// What crossed the wire in one scenario, in order.
#pragma once

#include <functional>

#include "speakers/wire/prefix.h"

namespace pathproof {

struct Connection {
  std::optional<std::uint32_t> link;  // Nothing for RTR, where end 0 is the router.
  std::array<std::string, 2> names;
  std::array<Endpoint, 2> endpoints;
  std::uint8_t opener = 0;
};

// Events are numbered by the frames that they take in a capture, so that a report can name one.
constexpr std::size_t max_segment = 16384;
constexpr std::size_t handshake_frames = 3;

enum class EventKind : std::uint8_t { opened, message, garbage, closed };

struct Event {
  std::size_t connection = 0;
  std::uint8_t from = 0;
  EventKind kind{};
  std::uint64_t microseconds = 0;  // Since 1970.
  std::size_t frame = 0;           // Its last frame in the pcapng file.
  Bytes data;
};

class Trace {
 public:
  // Is given the index of each new event.
  void listen(std::function<void(std::size_t)> listener) {
    listeners_.push_back(std::move(listener));
  }

  std::size_t open(Connection connection);
  void record(std::size_t connection, std::uint8_t from, EventKind kind, ByteView data = {});

  [[nodiscard]] const std::vector<Event>& events() const { return events_; }
  [[nodiscard]] const Connection& connection_of(const Event& event) const {
    return connections_.at(event.connection);
  }

 private:
  std::vector<Connection> connections_;
  std::vector<Event> events_;
  std::vector<std::function<void(std::size_t)>> listeners_;
};

}  // namespace pathproof
