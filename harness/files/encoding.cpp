#include "harness/files/encoding.h"

#include <iconv.h>

#include "speakers/wire/text.h"

namespace pathproof {
namespace {

constexpr std::string_view utf8_bom = "\xEF\xBB\xBF";

// The length of the UTF-8 character at the front, or 0 if there is none.
std::size_t character_size(std::string_view text) {
  const auto lead = static_cast<unsigned char>(text[0]);
  if (lead < 0x80U) {
    return 1;
  }
  const std::size_t size = 2U + (lead >= 0xE0U ? 1U : 0U) + (lead >= 0xF0U ? 1U : 0U);
  if (lead < 0xC2U || lead > 0xF4U || text.size() < size ||
      !std::ranges::all_of(text.substr(1, size - 1), continues)) {
    return 0;
  }

  // Overlong forms, surrogates, and what lies beyond U+10FFFF.
  const auto second = static_cast<unsigned char>(text[1]);
  const bool forbidden = (lead == 0xE0U && second < 0xA0U) || (lead == 0xEDU && second > 0x9FU) ||
                         (lead == 0xF0U && second < 0x90U) || (lead == 0xF4U && second > 0x8FU);
  return forbidden ? 0 : size;
}

// How much of the start is ASCII, in whole blocks, which the compiler can test at once.
std::size_t ascii_length(std::string_view octets) {
  constexpr std::size_t block_size = 64;
  std::size_t length = 0;
  for (; length + block_size <= octets.size(); length += block_size) {
    const char* block = octets.data() + length;
    char bits = 0;
    for (std::size_t i = 0; i < block_size; ++i) {
      bits |= block[i];
    }
    if ((bits & 0x80) != 0) {
      break;
    }
  }
  return length;
}

// How much of the start is UTF-8.
std::size_t utf8_length(std::string_view octets) {
  std::size_t length = ascii_length(octets);
  for (std::size_t size = 1; size > 0 && length < octets.size(); length += size) {
    size = character_size(octets.substr(length));
  }
  return length;
}

bool has_utf8_sequence(std::string_view octets) {
  for (; !octets.empty(); octets.remove_prefix(1)) {
    if (character_size(octets) > 1) {
      return true;
    }
  }
  return false;
}

std::string declared_encoding(std::string_view text) {
  constexpr std::size_t max_declaration = 160;
  const std::string head = lowercase(text.substr(0, std::min(text.find("?>"), max_declaration)));
  const std::size_t name = head.find("encoding");
  const std::size_t open = head.find_first_of("\"'", name);
  if (!head.starts_with("<?xml") || open == std::string::npos) {
    return {};
  }
  return head.substr(open + 1, head.find(head[open], open + 1) - open - 1);
}

// Empty if it is not UTF-16.
std::string utf16_of(std::string_view octets) {
  if (octets.starts_with("\xFF\xFE") || (octets.size() > 1 && octets[0] != 0 && octets[1] == 0)) {
    return "UTF-16LE";
  }
  if (octets.starts_with("\xFE\xFF") || (octets.size() > 1 && octets[0] == 0)) {
    return "UTF-16BE";
  }
  return {};
}

// For octets that are not all UTF-8. Empty if they are partly so: such a file is damaged, and not
// windows-1252.
std::string legacy_encoding_of(std::string_view octets) {
  const std::string declared = declared_encoding(octets);
  if (declared.empty() || declared.starts_with("utf")) {
    return has_utf8_sequence(octets) ? "" : "windows-1252";
  }
  return declared == "iso-8859-1" ? "windows-1252" : declared;
}

std::string stray(char octet, std::string_view encoding) {
  return fmt::format("the file is in {}, but the octet 0x{:02X} here is not; type it again",
                     encoding, static_cast<unsigned char>(octet));
}

DecodedText converted(std::string octets, const std::string& encoding) {
  iconv_t converter = iconv_open("UTF-8", encoding.c_str());
  if (reinterpret_cast<std::intptr_t>(converter) == -1) {
    return {{}, fmt::format("the encoding '{}' is unknown; save as UTF-8", encoding)};
  }

  std::string out(3 * octets.size(), '\0');
  char* from = octets.data();
  char* to = out.data();
  std::size_t from_left = octets.size();
  std::size_t to_left = out.size();
  iconv(converter, &from, &from_left, &to, &to_left);
  iconv_close(converter);

  out.resize(out.size() - to_left);
  return {std::move(out), from_left != 0 ? stray(*from, encoding) : ""};
}

// What the octets show comes before what the file declares: editors save in a new encoding
// without touching the declaration.
DecodedText as_utf8(std::string octets) {
  if (const std::string encoding = utf16_of(octets); !encoding.empty()) {
    return converted(std::move(octets), encoding);
  }
  const std::size_t length = utf8_length(octets);
  if (length == octets.size()) {
    return {std::move(octets), {}};
  }
  if (const std::string encoding = legacy_encoding_of(octets); !encoding.empty()) {
    return converted(std::move(octets), encoding);
  }
  return {octets.substr(0, length), stray(octets[length], "UTF-8")};
}

void unify_line_ends(std::string& text) {
  std::size_t kept = std::min(text.find('\r'), text.size());
  for (std::size_t i = kept; i < text.size(); ++i) {
    if (text[i] != '\r' || text[i + 1] != '\n') {
      text[kept++] = text[i] == '\r' ? '\n' : text[i];
    }
  }
  text.resize(kept);
}

}  // namespace

DecodedText decode_text(std::string octets) {
  DecodedText decoded = as_utf8(std::move(octets));
  if (decoded.text.starts_with(utf8_bom)) {
    decoded.text.erase(0, utf8_bom.size());
  }
  unify_line_ends(decoded.text);
  return decoded;
}

std::string printable(std::string_view text) {
  std::string clean;
  while (!text.empty()) {
    const std::size_t size = character_size(text);
    const std::string_view letter = text.substr(0, std::max<std::size_t>(size, 1));
    const bool control = (size == 1 && letter < " " && letter != "\n" && letter != "\t") ||
                         (letter >= "\x7F" && letter < "\xC2\xA0");
    const bool outside_xml = letter == "\xEF\xBF\xBE" || letter == "\xEF\xBF\xBF";
    clean += size == 0 || control || outside_xml ? "\uFFFD" : letter;
    text.remove_prefix(letter.size());
  }
  return clean;
}

std::string abridged(std::string_view text, std::size_t limit) {
  if (text.size() <= limit) {
    return std::string(text);
  }
  const auto character_start = [&](std::size_t at) {
    while (at > 0 && at < text.size() && continues(text[at])) {
      --at;
    }
    return at;
  };
  return fmt::format("{}…{}", text.substr(0, character_start(limit / 2)),
                     text.substr(character_start(text.size() - limit / 2)));
}

}  // namespace pathproof
