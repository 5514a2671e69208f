// Holds all that a router has sent to the cache to the rules for a sender.
#pragma once

#include "harness/scenario/cache.h"
#include "harness/trace/trace.h"

namespace pathproof {

// One event of a router's RTR connections. Owns nothing but the PDU.
struct RtrEvent {
  std::size_t index = 0;
  const Event* event = nullptr;
  std::optional<Pdu> pdu;  // If the event is one.

  [[nodiscard]] bool from_router() const { return event->from == 0; }
  [[nodiscard]] bool is_query() const { return from_router() && pdu && pdu->is_query(); }
  [[nodiscard]] bool router_sent(PduType type) const { return from_router() && is(type); }
  [[nodiscard]] bool cache_sent(PduType type) const { return !from_router() && is(type); }
  [[nodiscard]] bool is(PduType type) const { return pdu && pdu->type == type; }
};

// It is good until the trace grows.
std::vector<RtrEvent> rtr_events(const Trace& trace, const std::string& client, CacheRank rank);

struct RtrAudit {
  std::optional<std::size_t> event;  // The first that is wrong, else the last that was looked at.
  std::string flaw;                  // Empty if none is wrong.
};

RtrAudit audit_rtr(const std::vector<RtrEvent>& events, RtrAspect aspect);

}  // namespace pathproof
