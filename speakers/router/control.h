// The channel between the harness and a pathproof-speaker: a socket on its standard input.
// It carries orders one way, and the octets of tapped sessions the other. No verdict or route
// is ever reported on it.
#pragma once

#include <functional>

#include "speakers/router/config.h"

namespace pathproof {

enum class Signal : std::uint8_t {
  // Orders
  configure,  // data: a SpeakerConfig. Restarts each router whose configuration differs.
  open,       // Lets the session come up.
  shut,       // Ends it with a Cease, and keeps it down.
  cut,        // Closes its connection with no NOTIFICATION, and keeps it down.
  mute,       // Sends nothing more on its connection, and keeps it down once that ends.
  originate,  // Toward this session, `prefix`.
  advertise,  // data: an UPDATE that stands in for whatever the router has for `prefix`.
  retract,    // Undoes originate and advertise.
  send,       // data: octets, sent once as they are.
  sync,       // Answered once nothing is in flight between the routers of this process.

  // Reports
  synced,
  connected,  // data: the local and the remote endpoint.
  accepted,   // The same, for a connection that the neighbour began.
  sent,       // data: a message.
  received,   // data: a message.
  garbage,    // data: received octets that do not frame as a message.
  closed,     // The neighbour closed the connection.
  hung_up,    // We closed it.
  gave_up,    // The session stays down until it is opened again.
};

struct ControlFrame {
  Signal signal{};
  SessionId session;
  Prefix prefix;
  Bytes data;
};

Bytes encode_control(const ControlFrame& frame);

// Hands each whole frame to `handle`, and returns the number of octets used.
std::size_t read_control(ByteView stream, const std::function<void(ControlFrame)>& handle);

Bytes encode_endpoints(const Endpoint& local, const Endpoint& remote);
std::array<Endpoint, 2> decode_endpoints(ByteView data);

}  // namespace pathproof
