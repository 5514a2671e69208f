// Text that is made by appending, for where fmt's parsing or a temporary string for each part would
// be most of the work.
#pragma once

#include "speakers/wire/asn.h"

namespace pathproof {

class TextBuilder {
 public:
  TextBuilder() = default;
  TextBuilder(const TextBuilder&) = delete;
  TextBuilder& operator=(const TextBuilder&) = delete;

  // A part is text, an unsigned number, an AS, or a value with `add_text(TextBuilder&, value)`
  // beside it. Inlined, so that a literal is copied with its size known.
  template <class... Parts>
  [[gnu::always_inline]] void add(const Parts&... parts) {
    (add_part(parts), ...);
  }
  void add_hexadecimal(std::uint16_t number);

  // Valid until the next change.
  [[nodiscard]] std::string_view view() const { return {storage_.data(), end_}; }
  [[nodiscard]] bool empty() const { return end_ == storage_.data(); }
  void clear() { end_ = storage_.data(); }
  // For this many more letters.
  void make_room(std::size_t count);

 private:
  template <class Part>
  [[gnu::always_inline]] void add_part(const Part& part) {
    if constexpr (std::is_convertible_v<Part, std::string_view>) {
      const std::string_view text = part;
      end_ = std::char_traits<char>::copy(room_for(text.size()), text.data(), text.size()) +
             text.size();
    } else if constexpr (std::is_same_v<Part, Asn>) {
      add_number(code(part));
    } else if constexpr (std::is_unsigned_v<Part> && !std::is_same_v<Part, char>) {
      add_number(part);
    } else {
      add_text(*this, part);
    }
  }

  [[gnu::always_inline]] char* room_for(std::size_t count) {
    if (count > static_cast<std::size_t>(limit_ - end_)) [[unlikely]] {
      make_room(count);
    }
    return end_;
  }

  void add_number(std::uint64_t number);

  fmt::memory_buffer storage_;
  char* end_ = storage_.data();
  char* limit_ = end_ + storage_.capacity();
};

std::string built_text(const auto&... parts) {
  TextBuilder text;
  text.add(parts...);
  return std::string(text.view());
}

}  // namespace pathproof
