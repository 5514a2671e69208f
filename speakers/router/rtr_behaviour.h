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

// What a router does about an Error Report, or a connection that is lost.
enum class RtrRecovery : std::uint8_t {
  ask_again,   // On the same connection.
  ask_afresh,  // On the same connection, with no data.
  reconnect,   // With the data that it has.
  start_over,  // With no data.
  give_up,
};

// Where the session stands when a PDU comes.
struct RtrStanding {
  std::uint8_t version = 0;
  bool negotiated = false;
  std::optional<std::uint16_t> session;  // Nothing while a Reset Query is open.
  bool querying = false;
  bool in_response = false;
};

struct RtrBehaviour {
  RtrBehaviour();  // As the specifications say.

  std::uint8_t version = max_rtr_version;
  bool downgrades = true;  // Otherwise it gives a cache of a lower version up.
  bool uses_serial_queries = true;
  Duration delay{};  // From End of Data until the routes are judged by it.

  // The version to try first on a new connection, given the one that was last in use.
  std::function<std::uint8_t(std::uint8_t highest, std::uint8_t last)> version_on_reconnect;
  // Whether a session that began in one version may go on in the version now in use.
  std::function<bool(std::uint8_t began_in, std::uint8_t now)> resumes_session;

  std::function<Bytes(const Pdu&)> encode;
  // These three throw WireError for what calls for an Error Report.
  std::function<std::size_t(ByteView stream)> frame;
  // False for a PDU that is to be ignored.
  std::function<bool(Pdu&, const RtrStanding&)> check_pdu;
  std::function<void(const Pdu&, const Profile&, RpkiData&)> apply_record;
  std::function<RtrReaction(RtrErrorCode)> on_error;

  std::function<bool(std::uint32_t held, std::uint32_t notified)> is_news;
  // The serial to hold after an incremental update.
  std::function<std::uint32_t(std::uint32_t held, std::uint32_t received)> next_serial;
  std::function<RtrIntervals(const Pdu& end_of_data)> intervals;
  std::function<RtrRecovery(const Pdu& report, const RtrStanding&)> on_report;
  RtrRecovery on_loss = RtrRecovery::reconnect;
  bool waits_for_end_of_data = true;     // 8210bis §11.3
  bool discards_broken_response = true;  // One that the loss of the connection cuts short.

  // What a full reload, or a fatal error, leaves of the data that was there.
  std::function<RpkiData(const RpkiData&)> after_flush;
  // The data to hold once a full reload is complete.
  std::function<RpkiData(const RpkiData& held, RpkiData loaded)> after_reload;
  // The data of the cache that has just changed, and of the other.
  std::function<RpkiData(const RpkiData&, const RpkiData&)> combine;
  std::function<bool(const RpkiData& before, const RpkiData& after)> must_revalidate;
};

}  // namespace pathproof
