#include "speakers/wire/bytes.h"

#include <charconv>

#include "speakers/wire/text.h"

namespace pathproof {

void Reader::expect_end() const {
  if (!empty()) {
    throw WireError(fmt::format("{} has {} octets too many", what_, remaining()));
  }
}

void Reader::overrun(std::size_t count) const {
  throw WireError(
      fmt::format("{} is cut short: {} octets needed, {} left", what_, count, remaining()));
}

Writer& Writer::bytes(ByteView data) {
  out_.insert(out_.end(), data.begin(), data.end());
  return *this;
}

Writer& Writer::number(std::size_t value, unsigned size) {
  if (value >> (8 * size) != 0) {
    throw WireError(fmt::format("{} does not fit a field of {} octets", value, size));
  }
  for (unsigned left = size; left > 0; --left) {
    out_.push_back(static_cast<std::uint8_t>(value >> (8 * (left - 1))));
  }
  return *this;
}

ByteView as_bytes(std::string_view text) {
  return {reinterpret_cast<const std::uint8_t*>(text.data()), text.size()};
}

std::string_view as_text(ByteView data) {
  return {reinterpret_cast<const char*>(data.data()), data.size()};
}

std::string to_hex(ByteView data) {
  return fmt::format("{:02X}", fmt::join(data, ""));
}

std::optional<Bytes> parse_hex(std::string_view text) {
  constexpr std::string_view separators = " \t\r\n:";
  Bytes out;
  for (std::size_t at = text.find_first_not_of(separators); at != std::string_view::npos;
       at = text.find_first_not_of(separators, at + 2)) {
    std::uint8_t octet = 0;
    const char* digits = text.data() + at;
    if (at + 2 > text.size() || std::from_chars(digits, digits + 2, octet, 16).ptr != digits + 2) {
      return std::nullopt;
    }
    out.push_back(octet);
  }
  return out;
}

}  // namespace pathproof
