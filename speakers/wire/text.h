// Values as text: keywords of enumerations, decimal numbers, and formatting with fmt.
#pragma once

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace pathproof {

template <class... Words>
constexpr auto words(Words... each) {
  return std::array<std::string_view, sizeof...(Words)>{each...};
}

// An enumeration that counts from 0 and has `keywords(Enum)` beside it, a word for each value.
template <class Enum>
concept Keyworded = requires(Enum value) { keywords(value); };

template <Keyworded Enum>
std::string_view keyword_of(Enum value) {
  static constexpr auto all = keywords(Enum{});
  return all.at(static_cast<std::size_t>(value));
}

template <Keyworded Enum>
std::string to_string(const Enum& value) {
  return std::string(keyword_of(value));
}

template <Keyworded Enum>
std::vector<std::string> keywords_of() {
  const auto all = keywords(Enum{});
  return {all.begin(), all.end()};
}

template <Keyworded Enum>
std::optional<Enum> parse_keyword(std::string_view word) {
  const auto all = keywords(Enum{});
  for (std::size_t i = 0; i < all.size(); ++i) {
    if (all.at(i) == word) {
      return static_cast<Enum>(i);
    }
  }
  return std::nullopt;
}

// Decimal digits only, and no more than `max`.
std::optional<std::uint32_t> parse_number(std::string_view text, std::uint32_t max = UINT32_MAX);

// As "1 route" or "2 routes".
std::string counted(std::uint64_t count, std::string_view unit);

std::string lowercase(std::string_view text);
std::string_view trimmed(std::string_view text);

// Splits at white space and commas.
std::vector<std::string> split_list(std::string_view text);

template <class Range>
std::string joined(const Range& range, std::string_view separator = " ") {
  return fmt::format("{}", fmt::join(range, separator));
}

namespace printing {

// Rivals fmt::to_string, which takes anything and would otherwise count as one of ours.
template <class T>
void to_string(const T& value) = delete;

template <class T>
concept Printable = requires(const T& value) { to_string(value); };

std::string text_of(const Printable auto& value) {
  return to_string(value);
}

}  // namespace printing
}  // namespace pathproof

template <pathproof::printing::Printable T>
struct fmt::formatter<T, char> : fmt::formatter<fmt::string_view> {
  auto format(const T& value, fmt::format_context& context) const {
    return fmt::formatter<fmt::string_view>::format(pathproof::printing::text_of(value), context);
  }
};
