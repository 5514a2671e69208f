// The part of a Behaviour that is the RTR client's.
#pragma once

#include <functional>

#include "speakers/net/event_loop.h"
#include "speakers/wire/rtr.h"

namespace pathproof {

// What follows a fault in what the cache sent. During a delay, the router goes on as if it were
// none.
struct RtrReaction {
  bool reports = true;  // Otherwise it only drops the session.
  Duration delay{};
};

struct RtrBehaviour {
  RtrBehaviour();  // As the specifications say.

  std::uint8_t version = max_rtr_version;
  bool downgrades = true;  // Otherwise it gives a cache of a lower version up.
  bool uses_serial_queries = true;
  Duration delay{};  // From End of Data until the routes are judged by it.
  std::function<RtrReaction(RtrErrorCode)> on_error;
  // Both throw WireError for what calls for an Error Report.
  std::function<void(const Pdu&, std::uint8_t version, std::optional<std::uint16_t> session)>
      check_pdu;
  std::function<void(const Pdu&, const Profile&, RpkiData&)> apply_record;
  // What a full reload, or a fatal error, leaves of the data that was there.
  std::function<RpkiData(const RpkiData&)> after_flush;
  std::function<bool(const RpkiData& before, const RpkiData& after)> must_revalidate;
};

}  // namespace pathproof
