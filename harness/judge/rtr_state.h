// A router's RTR sessions, worked out from the trace alone.
#pragma once

#include "harness/trace/trace.h"
#include "speakers/wire/rtr.h"

namespace pathproof {

// What a router has done as a client of the cache.
struct RtrState {
  std::optional<std::uint8_t> first_version;
  std::optional<std::uint8_t> version;  // Of its latest query.
  std::vector<std::uint16_t> errors;
  std::size_t last_event = 0;
  bool dropped = false;  // It has closed a connection on which it had been served.
  bool served = false;

  // Whether the event is news to a check. Routine queries, and what is only tried again, are not.
  bool take(const Trace& trace, std::size_t index);
};

}  // namespace pathproof
