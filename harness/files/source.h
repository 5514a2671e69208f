// Input files, and errors that point into them.
#pragma once

#include <filesystem>
#include <iosfwd>
#include <memory>
#include <set>
#include <stdexcept>

#include "harness/files/encoding.h"
#include "harness/files/suggestion.h"
#include "speakers/wire/bytes.h"
#include "speakers/wire/text.h"

namespace pathproof {

namespace fs = std::filesystem;

// What a user gave us cannot be used. The message is complete, and may have many lines.
class InputError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

// For what is wrong with a file as a whole.
InputError file_error(const fs::path& path, std::string_view cause);

// These throw InputError; the last unpacks a compressed file, and throws also for one that is
// then larger than `limit`.
std::ifstream open_file(const fs::path& path);
std::size_t read_some(std::ifstream& file, std::span<char> into, const fs::path& path);
std::string read_file(const fs::path& path, std::size_t limit);

class Source {
 public:
  Source(fs::path file, std::string utf8);
  [[nodiscard]] std::size_t line_at(std::size_t offset) const;

  fs::path path;
  std::string text;

 private:
  std::vector<std::size_t> first_lines_;  // Of each block of the text.
};

// These throw InputError, also for an octet that does not fit the file's encoding.
std::shared_ptr<const Source> decode_source(const fs::path& path, std::string octets);
std::shared_ptr<const Source> load_source(const fs::path& path, std::size_t limit);

struct Location {
  std::shared_ptr<const Source> source;
  std::size_t offset = 0;

  [[nodiscard]] std::size_t line() const { return source->line_at(offset); }
};

// Collects a file's errors, so that they can all be shown at once.
class Diagnostics {
 public:
  void error(const Location& where, const std::string& cause);
  [[nodiscard]] bool any() const { return !errors_.empty(); }
  [[noreturn]] void fatal(const Location& where, const std::string& cause);
  void throw_if_any() const;

 private:
  [[nodiscard]] std::string message() const;

  std::set<std::tuple<std::string, std::size_t, std::string>> errors_;
  std::size_t reports_ = 0;
  bool more_ = false;
};

}  // namespace pathproof
