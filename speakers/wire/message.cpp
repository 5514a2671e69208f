#include "speakers/wire/message.h"

namespace pathproof {
namespace {

constexpr std::uint8_t marker_octet = 0xFF;

bool size_fits(MessageType type, std::size_t size) {
  constexpr std::size_t min_open = 29;
  constexpr std::size_t min_update = 23;
  constexpr std::size_t min_notification = 21;
  switch (type) {
    case MessageType::open:
      return size >= min_open && size <= max_message_size;
    case MessageType::update:
    case MessageType::route_refresh:
      return size >= min_update;
    case MessageType::notification:
      return size >= min_notification;
    case MessageType::keepalive:
      return size == header_size;
  }
  throw SessionError(notify::bad_message_type, fmt::format("a message has type {}", code(type)),
                     {code(type)});
}

}  // namespace

std::string to_string(MessageType type) {
  constexpr auto names = words("OPEN", "UPDATE", "NOTIFICATION", "KEEPALIVE", "ROUTE-REFRESH");
  const std::size_t index = code(type) - 1U;
  return index < names.size() ? std::string(names.at(index)) : fmt::format("type {}", code(type));
}

std::string to_string(const Notification& notification) {
  constexpr auto classes =
      words("Message Header Error", "OPEN Message Error", "UPDATE Message Error",
            "Hold Timer Expired", "Finite State Machine Error", "Cease");
  const std::size_t index = notification.code - 1U;
  std::string_view name = index < classes.size() ? classes.at(index) : "unknown code";
  if (notification == notify::bad_peer_as) {
    name = "Bad Peer AS";
  } else if (notification == notify::role_mismatch) {
    name = "Role Mismatch";
  } else if (notification == notify::bad_message_length) {
    name = "Bad Message Length";
  }
  return fmt::format("NOTIFICATION {}/{} ({})", notification.code, notification.subcode, name);
}

std::size_t framed_size(ByteView stream, std::size_t max_size) {
  const ByteView marker = stream.first(std::min(marker_size, stream.size()));
  if (!std::ranges::all_of(marker, [](std::uint8_t octet) { return octet == marker_octet; })) {
    throw SessionError(notify::not_synchronized, "a message does not start with the BGP marker");
  }
  if (stream.size() < header_size) {
    return 0;
  }

  const std::size_t size = Reader(stream.subspan(marker_size), "the header").u16();
  if (!size_fits(type_of(stream), size) || size > max_size) {
    throw SessionError(notify::bad_message_length,
                       fmt::format("a message ({}) has length {}", type_of(stream), size),
                       Writer().u16(size).take());
  }
  return size <= stream.size() ? size : 0;
}

Bytes frame_message(MessageType type, ByteView body) {
  std::array<std::uint8_t, marker_size> marker{};
  marker.fill(marker_octet);
  return Writer().bytes(marker).u16(header_size + body.size()).u8(code(type)).bytes(body).take();
}

Bytes encode_notification(Notification notification, ByteView data) {
  return frame_message(MessageType::notification,
                       Writer().u8(notification.code).u8(notification.subcode).bytes(data).view());
}

Notification decode_notification(ByteView message) {
  Reader reader(body_of(message), "the NOTIFICATION");
  return {reader.u8(), reader.u8()};
}

}  // namespace pathproof
