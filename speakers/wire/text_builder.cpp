#include "speakers/wire/text_builder.h"

#include <bit>
#include <charconv>
#include <cstring>

namespace pathproof {
namespace {

// The eight decimal digits of a number, an octet each, with the first in the lowest. Each step
// splits every part in two at once. The products divide by 100 and by 10.
std::uint64_t eight_digits(std::uint64_t number) {
  const std::uint64_t fours = number / 10'000 | (number % 10'000) << 32U;
  const std::uint64_t hundreds = (fours * 10'486 >> 20U) & 0x0000'007F'0000'007F;
  const std::uint64_t twos = hundreds | (fours - 100 * hundreds) << 16U;
  const std::uint64_t tens = (twos * 103 >> 10U) & 0x000F'000F'000F'000F;
  return tens | (twos - 10 * tens) << 8U;
}

}  // namespace

void TextBuilder::make_room(std::size_t count) {
  const std::size_t size = view().size();
  storage_.resize(size);
  storage_.reserve(size + count);
  end_ = storage_.data() + size;
  limit_ = storage_.data() + storage_.capacity();
}

// A route has some twenty numbers of all lengths, on which to_chars often mispredicts a branch.
void TextBuilder::add_number(std::uint64_t number) {
  constexpr std::size_t most_digits = 20;
  constexpr std::uint64_t nine_digits = 100'000'000;
  char* start = room_for(most_digits);
  if (number >= nine_digits || std::endian::native != std::endian::little) {
    end_ = std::to_chars(start, start + most_digits, number).ptr;
    return;
  }

  constexpr std::uint64_t last_digit = std::uint64_t{1} << 56U;  // Written even if it is 0.
  constexpr std::uint64_t each_zero_letter = 0x3030'3030'3030'3030;
  const std::uint64_t digits = eight_digits(number);
  const int leading_zeros = std::countr_zero(digits | last_digit) / 8;
  const std::uint64_t letters = (digits | each_zero_letter) >> (8 * leading_zeros);
  std::memcpy(start, &letters, sizeof letters);
  end_ = start + sizeof letters - leading_zeros;
}

void TextBuilder::add_hexadecimal(std::uint16_t number) {
  constexpr std::size_t most_digits = 4;
  char* start = room_for(most_digits);
  end_ = std::to_chars(start, start + most_digits, number, 16).ptr;
}

}  // namespace pathproof
