#include "harness/files/source.h"

#include <iconv.h>

#include <algorithm>
#include <cstring>
#include <fstream>
#include <functional>
#include <numeric>

namespace pathproof {
namespace {

constexpr std::size_t max_errors = 200;
constexpr std::size_t max_quoted_line = 160;
constexpr std::string_view utf8_bom = "\xEF\xBB\xBF";

bool continues(char octet) {
  return (static_cast<unsigned char>(octet) & 0xC0U) == 0x80U;
}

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

bool is_utf8(std::string_view text) {
  for (std::size_t size = 0; !text.empty(); text.remove_prefix(size)) {
    size = character_size(text);
    if (size == 0) {
      return false;
    }
  }
  return true;
}

std::string declared_encoding(std::string_view text) {
  const std::string head = lowercase(text.substr(0, std::min(text.find("?>"), max_quoted_line)));
  const std::size_t name = head.find("encoding");
  const std::size_t open = head.find_first_of("\"'", name);
  if (!head.starts_with("<?xml") || open == std::string::npos) {
    return {};
  }
  return head.substr(open + 1, head.find(head[open], open + 1) - open - 1);
}

// What the octets show comes before what the file declares: editors save in a new encoding
// without touching the declaration.
std::string encoding_of(std::string_view octets) {
  if (octets.starts_with("\xFF\xFE") || (octets.size() > 1 && octets[0] != 0 && octets[1] == 0)) {
    return "UTF-16LE";
  }
  if (octets.starts_with("\xFE\xFF") || (octets.size() > 1 && octets[0] == 0)) {
    return "UTF-16BE";
  }
  if (is_utf8(octets)) {
    return "UTF-8";
  }
  const std::string declared = declared_encoding(octets);
  const bool latin = declared.empty() || declared.starts_with("utf") || declared == "iso-8859-1";
  return latin ? "WINDOWS-1252" : declared;
}

std::string converted(std::string octets, const std::string& encoding, const fs::path& path) {
  iconv_t converter = iconv_open("UTF-8", encoding.c_str());
  if (reinterpret_cast<std::intptr_t>(converter) == -1) {
    throw InputError(fmt::format("{}:1:1: error: the encoding '{}' is unknown; save as UTF-8",
                                 path.string(), printable(encoding)));
  }

  std::string out(3 * octets.size(), '\0');
  char* from = octets.data();
  char* to = out.data();
  std::size_t from_left = octets.size();
  std::size_t to_left = out.size();
  iconv(converter, &from, &from_left, &to, &to_left);
  iconv_close(converter);

  out.resize(out.size() - to_left);
  if (from_left != 0) {
    throw InputError(fmt::format("{}:{}: error: the text is neither UTF-8 nor {}", path.string(),
                                 std::ranges::count(out, '\n') + 1, encoding));
  }
  return out;
}

}  // namespace

std::string read_file(const fs::path& path, std::size_t limit) {
  const auto failure = [&](const std::string& cause) {
    return InputError(fmt::format("{}: error: {}", path.string(), cause));
  };
  std::ifstream file(path, std::ios::binary);
  if (!file || fs::is_directory(path)) {
    throw failure(std::strerror(file ? EISDIR : errno));
  }

  std::string octets;
  std::vector<char> chunk(mebibyte / 16);
  while (file.read(chunk.data(), std::ssize(chunk)) || file.gcount() > 0) {
    octets.append(chunk.data(), static_cast<std::size_t>(file.gcount()));
    if (octets.size() > limit) {
      throw failure(fmt::format("the file is larger than the limit of {} MiB", limit / mebibyte));
    }
  }
  return octets;
}

std::string to_utf8(std::string octets, const fs::path& path) {
  const std::string encoding = encoding_of(octets);
  std::string text =
      encoding == "UTF-8" ? std::move(octets) : converted(std::move(octets), encoding, path);
  if (text.starts_with(utf8_bom)) {
    text.erase(0, utf8_bom.size());
  }

  std::size_t kept = 0;
  for (std::size_t i = 0; i < text.size(); ++i) {
    if (text[i] != '\r' || text[i + 1] != '\n') {
      text[kept++] = text[i] == '\r' ? '\n' : text[i];
    }
  }
  text.resize(kept);
  return text;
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

Source::Source(fs::path file, std::string utf8)
    : path(std::move(file)), text(std::move(utf8)), line_starts{0} {
  for (std::size_t at = text.find('\n'); at != std::string::npos; at = text.find('\n', at + 1)) {
    line_starts.push_back(at + 1);
  }
}

std::size_t Location::line() const {
  const auto& starts = source->line_starts;
  return static_cast<std::size_t>(std::ranges::upper_bound(starts, offset) - starts.begin());
}

void Diagnostics::error(const Location& where, const std::string& cause) {
  if (errors_.size() >= max_errors) {
    more_ = true;
    throw InputError(message());
  }

  const std::string_view text = where.source->text;
  const std::size_t offset = std::min(where.offset, text.size());
  const std::size_t start = where.source->line_starts[where.line() - 1];
  const auto columns = [&](std::size_t from) {
    return std::ranges::count_if(text.substr(from, offset - from), std::not_fn(continues));
  };

  const std::size_t shown_from = offset - std::min(offset - start, max_quoted_line / 2);
  std::string shown(text.substr(shown_from, max_quoted_line));
  shown.resize(std::min(shown.size(), shown.find('\n')));
  std::ranges::replace(shown, '\t', ' ');

  const std::string file = where.source->path.string();
  constexpr std::size_t max_cause = 1000;
  errors_.emplace(file, offset,
                  printable(fmt::format("{}:{}:{}: error: {}\n  {}\n  {:>{}}", file, where.line(),
                                        columns(start) + 1, cause.substr(0, max_cause), shown, "^",
                                        columns(shown_from) + 1)));
}

void Diagnostics::fatal(const Location& where, const std::string& cause) {
  error(where, cause);
  throw InputError(message());
}

void Diagnostics::throw_if_any() const {
  if (any()) {
    throw InputError(message());
  }
}

std::string Diagnostics::message() const {
  std::vector<std::string> lines;
  lines.reserve(errors_.size() + 1);
  for (const auto& [file, offset, text] : errors_) {
    lines.push_back(text);
  }
  if (more_) {
    lines.push_back(fmt::format("stopping after {} errors", max_errors));
  }
  return joined(lines, "\n");
}

}  // namespace pathproof
