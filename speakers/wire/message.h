// BGP message framing (RFC 4271 §4.1) and the NOTIFICATION message (§4.5).
#pragma once

#include "speakers/wire/bytes.h"
#include "speakers/wire/text.h"

namespace pathproof {

enum class MessageType : std::uint8_t { open = 1, update, notification, keepalive, route_refresh };
std::string to_string(MessageType type);

constexpr std::uint16_t bgp_port = 179;
constexpr std::size_t marker_size = 16;
constexpr std::size_t header_size = 19;
constexpr std::size_t max_message_size = 4096;
constexpr std::size_t max_extended_message_size = 65535;  // RFC 8654

struct Notification {
  std::uint8_t code = 0;
  std::uint8_t subcode = 0;

  bool operator==(const Notification&) const = default;
};

namespace notify {
constexpr Notification not_synchronized{1, 1};
constexpr Notification bad_message_length{1, 2};
constexpr Notification bad_message_type{1, 3};
constexpr Notification malformed_open{2, 0};
constexpr Notification unsupported_version{2, 1};
constexpr Notification bad_peer_as{2, 2};
constexpr Notification bad_identifier{2, 3};
constexpr Notification unsupported_parameter{2, 4};
constexpr Notification unacceptable_hold_time{2, 6};
constexpr Notification unsupported_capability{2, 7};
constexpr Notification role_mismatch{2, 11};
constexpr Notification malformed_attribute_list{3, 1};
constexpr Notification unrecognized_well_known{3, 2};
constexpr Notification optional_attribute_error{3, 9};
constexpr Notification invalid_network_field{3, 10};
constexpr Notification hold_timer_expired{4, 0};
constexpr Notification state_machine_error{5, 0};
constexpr Notification administrative_shutdown{6, 2};
}  // namespace notify

std::string to_string(const Notification& notification);

// An error that ends the session, with the NOTIFICATION that it calls for.
class SessionError : public WireError {
 public:
  SessionError(Notification reply, const std::string& cause, Bytes data = {})
      : WireError(cause), reply_(reply), data_(std::move(data)) {}

  [[nodiscard]] Notification reply() const { return reply_; }
  [[nodiscard]] ByteView data() const { return data_; }

 private:
  Notification reply_;
  Bytes data_;
};

// The size of the message at the front of a stream, or 0 while it is incomplete.
// Throws SessionError for a bad header (RFC 4271 §6.1).
std::size_t framed_size(ByteView stream, std::size_t max_size = max_extended_message_size);

Bytes frame_message(MessageType type, ByteView body = {});
inline MessageType type_of(ByteView message) {
  return MessageType{message[header_size - 1]};
}
inline ByteView body_of(ByteView message) {
  return message.subspan(header_size);
}

Bytes encode_notification(Notification notification, ByteView data = {});
Notification decode_notification(ByteView message);

}  // namespace pathproof
