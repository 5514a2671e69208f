// Finds what sanitizers and valgrind report, in a target's output or in a file that it wrote.
#pragma once

#include <map>
#include <string>
#include <string_view>

namespace pathproof {

struct SanitizerReport {
  std::string fault;    // Such as "heap-buffer-overflow". It is the same in every run.
  std::string excerpt;  // The report's first lines.
};

class SanitizerReports {
 public:
  // Takes a text in pieces of any size.
  void read(std::string_view piece);
  void end_text();

  // The first of each tool, by the tool's name.
  [[nodiscard]] const std::map<std::string, SanitizerReport>& found() const { return found_; }

 private:
  void take_line(std::string_view line);

  std::map<std::string, SanitizerReport> found_;
  std::string line_;
  std::string quoting_;  // The tool whose excerpt is not yet whole.
};

}  // namespace pathproof
