// Octet strings, and the one bounded reader through which all wire parsing goes.
#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <optional>
#include <span>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

namespace pathproof {

using Bytes = std::vector<std::uint8_t>;
using ByteView = std::span<const std::uint8_t>;

constexpr std::size_t mebibyte = std::size_t{1024} * 1024;

// Octets that do not have the form their protocol requires.
class WireError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

// Reads big-endian fields and throws WireError rather than pass the end. Owns nothing.
class Reader {
 public:
  Reader(ByteView data, const char* what) : data_(data), what_(what) {}

  ByteView take(std::size_t count) {
    if (count > data_.size()) {
      overrun(count);
    }
    const ByteView taken = data_.first(count);
    data_ = data_.subspan(count);
    return taken;
  }

  Bytes copy(std::size_t count) {
    const ByteView taken = take(count);
    return {taken.begin(), taken.end()};
  }

  template <std::size_t Size>
  std::array<std::uint8_t, Size> array() {
    std::array<std::uint8_t, Size> out{};
    std::ranges::copy(take(Size), out.begin());
    return out;
  }

  std::uint8_t u8() { return take(1)[0]; }
  std::uint16_t u16() { return static_cast<std::uint16_t>(number(2)); }
  std::uint32_t u32() { return number(4); }
  ByteView rest() { return take(data_.size()); }

  [[nodiscard]] std::size_t remaining() const { return data_.size(); }
  [[nodiscard]] bool empty() const { return data_.empty(); }
  void expect_end() const;

 private:
  std::uint32_t number(std::size_t size) {
    std::uint32_t value = 0;
    for (const std::uint8_t octet : take(size)) {
      value = value << 8U | octet;
    }
    return value;
  }

  [[noreturn]] void overrun(std::size_t count) const;

  ByteView data_;
  const char* what_;
};

// Appends big-endian fields. A value too large for its field throws WireError.
class Writer {
 public:
  Writer() { out_.reserve(initial_capacity); }

  Writer& u8(std::size_t value) { return number(value, 1); }
  Writer& u16(std::size_t value) { return number(value, 2); }
  Writer& u32(std::size_t value) { return number(value, 4); }
  Writer& bytes(ByteView data);

  [[nodiscard]] ByteView view() const { return out_; }
  Bytes take() { return std::move(out_); }

 private:
  static constexpr std::size_t initial_capacity = 128;

  Writer& number(std::size_t value, unsigned size);

  Bytes out_;
};

template <class Enum>
constexpr auto code(Enum value) {
  return static_cast<std::underlying_type_t<Enum>>(value);
}

ByteView as_bytes(std::string_view text);
std::string_view as_text(ByteView data);

std::string to_hex(ByteView data);
// Accepts either case, and white space or colons between octets.
std::optional<Bytes> parse_hex(std::string_view text);

}  // namespace pathproof
