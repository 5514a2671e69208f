// Text files as people save them, and errors that point into them.
#pragma once

#include <filesystem>
#include <memory>
#include <set>
#include <stdexcept>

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

// Throws InputError, also for a file that is larger than `limit`.
std::string read_file(const fs::path& path, std::size_t limit);

// From UTF-8, UTF-16, ISO-8859-1 or windows-1252, to UTF-8 with no BOM and with LF line ends.
std::string to_utf8(std::string octets, const fs::path& path);

// Replaces control characters and whatever is not UTF-8, so that text from a target is safe to
// print and to put in any report.
std::string printable(std::string_view text);

struct Source {
  Source(fs::path file, std::string utf8);

  fs::path path;
  std::string text;
  std::vector<std::size_t> line_starts;
};

struct Location {
  std::shared_ptr<const Source> source;
  std::size_t offset = 0;

  [[nodiscard]] std::size_t line() const;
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
  bool more_ = false;
};

}  // namespace pathproof
