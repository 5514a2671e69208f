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

  [[gnu::always_inline]] ByteView take(std::size_t count) {
    if (count > data_.size()) {
      overrun(count);
    }
    const ByteView taken(data_.data(), count);
    data_ = {data_.data() + count, data_.size() - count};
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

  std::uint8_t u8() { return *take(1).data(); }
  std::uint16_t u16() {
    const std::uint8_t* at = take(2).data();
    return static_cast<std::uint16_t>(at[0] << 8U | at[1]);
  }
  std::uint32_t u32() {
    const std::uint8_t* at = take(4).data();
    return std::uint32_t{at[0]} << 24U | at[1] << 16U | at[2] << 8U | at[3];
  }
  ByteView rest() { return take(data_.size()); }

  [[nodiscard]] std::size_t remaining() const { return data_.size(); }
  [[nodiscard]] bool empty() const { return data_.empty(); }
  void expect_end() const;

 private:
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
