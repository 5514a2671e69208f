// PDUs of the RPKI-to-Router protocol, versions 0 to 2 (RFC 6810, RFC 8210, 8210bis).
#pragma once

#include "speakers/wire/rpki.h"

namespace pathproof {

constexpr std::uint16_t rtr_port = 8323;  // The customary one for a cache that is not root.
constexpr std::uint8_t max_rtr_version = 2;
constexpr std::size_t pdu_header_size = 8;
constexpr std::size_t max_pdu_size = 65535;  // 8210bis §5.1

enum class PduType : std::uint8_t {
  serial_notify = 0,
  serial_query = 1,
  reset_query = 2,
  cache_response = 3,
  ipv4_prefix = 4,
  ipv6_prefix = 6,
  end_of_data = 7,
  cache_reset = 8,
  router_key = 9,
  error_report = 10,
  aspa = 11,
};

std::string to_string(PduType type);

enum class RtrErrorCode : std::uint8_t {
  corrupt_data = 0,
  no_data = 2,
  invalid_request = 3,
  unsupported_version = 4,
  unsupported_pdu = 5,
  unknown_withdrawal = 6,
  duplicate_announcement = 7,
  unexpected_version = 8,
  aspa_provider_list = 9,
  cache_restart = 12,
};

// Whether a version's specification has this error code.
bool defines_error(std::uint8_t version, std::uint16_t error);

// In seconds. The defaults are those of RFC 8210 §6.
struct RtrIntervals {
  std::uint32_t refresh = 3600;
  std::uint32_t retry = 600;
  std::uint32_t expire = 7200;
};
constexpr std::uint32_t min_expire_interval = 600;
constexpr std::uint32_t max_expire_interval = 172'800;

// An error that calls for an Error Report with this code.
class RtrError : public WireError {
 public:
  RtrError(RtrErrorCode reply, const std::string& cause) : WireError(cause), reply_(reply) {}
  [[nodiscard]] RtrErrorCode reply() const { return reply_; }

 private:
  RtrErrorCode reply_;
};

// Version (1) | Type (1) | Session ID, flags or error code (2) | Length (4) | body
struct Pdu {
  std::uint8_t version = 0;
  PduType type{};
  std::uint16_t field = 0;
  Bytes body;

  // Of a Serial Notify, Serial Query or End of Data.
  [[nodiscard]] std::uint32_t serial() const { return Reader(body, "the PDU").u32(); }
  [[nodiscard]] bool carries_record() const;
  [[nodiscard]] bool is_query() const {
    return type == PduType::serial_query || type == PduType::reset_query;
  }
  // Whether the body has the size that the type and version prescribe.
  [[nodiscard]] bool well_sized() const;
};

// The size of the PDU at the front of a stream, or 0 while it is incomplete. Throws RtrError.
std::size_t framed_pdu_size(ByteView stream);
Pdu decode_pdu(ByteView pdu);
Bytes encode_pdu(const Pdu& pdu);

// Nothing if the version has no PDU for such a record.
std::optional<Pdu> record_pdu(const RpkiChange& change, std::uint8_t version,
                              const Profile& profile);
RpkiChange read_record(const Pdu& pdu, const Profile& profile);  // Throws WireError.

Pdu end_of_data(std::uint8_t version, std::uint16_t session, std::uint32_t serial,
                const RtrIntervals& intervals);
// The defaults in version 0. Throws WireError.
RtrIntervals read_intervals(const Pdu& end);

struct ErrorReport {
  Bytes quote;  // The PDU that was in error, or its start.
  Bytes text;
};
ErrorReport read_error_report(const Pdu& pdu);  // Throws WireError.
Pdu error_report(std::uint8_t version, RtrErrorCode error, ByteView culprit, std::string_view text);

}  // namespace pathproof
