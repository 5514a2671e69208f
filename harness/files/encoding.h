// Text in the encodings that people save it in.
#pragma once

#include <string>
#include <string_view>

namespace pathproof {

struct DecodedText {
  std::string text;     // UTF-8, with no BOM and with LF line ends.
  std::string problem;  // If there is one, the text stops where it is.
};

// From UTF-8, UTF-16, ISO-8859-1, windows-1252, or what an XML declaration names.
DecodedText decode_text(std::string octets);

// In UTF-8, whether this octet is not the first of its character.
constexpr bool continues(char octet) {
  return (static_cast<unsigned char>(octet) & 0xC0U) == 0x80U;
}

// Replaces control characters and whatever is not UTF-8, so that text from a target is safe to
// print and to put in any report.
std::string printable(std::string_view text);

// Leaves out the middle of a text that is longer than `limit` octets. Both ends stay, as a
// message often has its cause last.
std::string abridged(std::string_view text, std::size_t limit = 80);

}  // namespace pathproof
