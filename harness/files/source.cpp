#include "harness/files/source.h"

#include <algorithm>
#include <cstring>
#include <fstream>
#include <functional>

#include "harness/files/packed_file.h"

namespace pathproof {
namespace {

constexpr std::size_t max_errors = 200;
constexpr std::size_t max_repeats = 2000;  // A table or a list can make one error many times.
constexpr std::size_t max_quoted_line = 160;
constexpr std::size_t text_block_size = 1024;

std::size_t line_ends_in(std::string_view text) {
  std::size_t count = 0;
  for (std::size_t at = text.find('\n'); at != std::string_view::npos;
       at = text.find('\n', at + 1)) {
    ++count;
  }
  return count;
}

// A value that is quoted in an error can look right, and hold a character that does not show.
std::string invisible_in(std::string_view cause) {
  constexpr std::array<std::pair<std::string_view, std::string_view>, 4> characters{
      {{"\u00A0", "a no-break space"},
       {"\u202F", "a no-break space"},
       {"\u200B", "a zero-width space"},
       {"\uFEFF", "a byte-order mark"}}};
  for (const auto& [character, name] : characters) {
    if (cause.find(character) != std::string_view::npos) {
      return fmt::format(" (it has {} in it)", name);
    }
  }
  return {};
}

}  // namespace

InputError file_error(const fs::path& path, std::string_view cause) {
  return InputError{fmt::format("{}: error: {}", path.string(), cause)};
}

std::ifstream open_file(const fs::path& path) {
  std::ifstream file(path, std::ios::binary);
  if (!file) {
    throw file_error(path, std::strerror(errno));
  }
  return file;
}

std::size_t read_some(std::ifstream& file, std::span<char> into, const fs::path& path) {
  if (file.read(into.data(), std::ssize(into)).bad()) {
    throw file_error(path, std::strerror(errno));
  }
  return static_cast<std::size_t>(file.gcount());
}

std::string read_file(const fs::path& path, std::size_t limit) {
  // Only a recording may be standard input.
  return read_unpacked(path == "-" ? "." / path : path, limit);
}

Source::Source(fs::path file, std::string utf8) : path(std::move(file)), text(std::move(utf8)) {
  std::size_t line = 1;
  for (std::size_t at = 0; at <= text.size(); at += text_block_size) {
    first_lines_.push_back(line);
    line += line_ends_in(std::string_view(text).substr(at, text_block_size));
  }
}

std::size_t Source::line_at(std::size_t offset) const {
  offset = std::min(offset, text.size());
  const std::size_t into_block = offset % text_block_size;
  return first_lines_[offset / text_block_size] +
         line_ends_in(std::string_view(text).substr(offset - into_block, into_block));
}

std::shared_ptr<const Source> decode_source(const fs::path& path, std::string octets) {
  DecodedText decoded = decode_text(std::move(octets));
  auto source = std::make_shared<const Source>(path, std::move(decoded.text));
  if (!decoded.problem.empty()) {
    Diagnostics().fatal({source, source->text.size()}, decoded.problem);
  }
  return source;
}

std::shared_ptr<const Source> load_source(const fs::path& path, std::size_t limit) {
  return decode_source(path, read_file(path, limit));
}

void Diagnostics::error(const Location& where, const std::string& cause) {
  if (errors_.size() >= max_errors || ++reports_ > max_repeats) {
    more_ = true;
    throw InputError(message());
  }

  const std::string_view text = where.source->text;
  const std::size_t offset = std::min(where.offset, text.size());
  const std::size_t start = text.substr(0, offset).rfind('\n') + 1;
  const auto columns = [&](std::size_t from) {
    return std::ranges::count_if(text.substr(from, offset - from), std::not_fn(continues));
  };

  const std::size_t shown_from = offset - std::min(offset - start, max_quoted_line / 2);
  std::string shown(text.substr(shown_from, max_quoted_line));
  shown.resize(std::min(shown.size(), shown.find('\n')));
  std::ranges::replace(shown, '\t', ' ');

  const std::string file = where.source->path.string();
  constexpr std::size_t max_cause = 1000;
  errors_.emplace(
      file, offset,
      printable(fmt::format("{}:{}:{}: error: {}\n  {}\n  {:>{}}", file, where.line(),
                            columns(start) + 1, abridged(cause, max_cause) + invisible_in(cause),
                            shown, "^", columns(shown_from) + 1)));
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
    lines.emplace_back("stopping here, as there are too many errors");
  }
  return joined(lines, "\n");
}

}  // namespace pathproof
