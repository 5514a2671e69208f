#include "harness/lab/sanitizer_reports.h"

#include "harness/files/encoding.h"
#include "speakers/wire/text.h"

namespace pathproof {
namespace {

struct ReportHead {
  std::string_view tool;
  std::string_view fault;
};

bool contains(std::string_view text, std::string_view part) {
  return text.find(part) != std::string_view::npos;
}

std::string_view after(std::string_view text, std::string_view part) {
  const std::size_t at = text.find(part);
  return at == std::string_view::npos ? std::string_view() : text.substr(at + part.size());
}

// "==12==ERROR: AddressSanitizer: heap-use-after-free on address 0x..."
std::optional<ReportHead> sanitizer_head(std::string_view line) {
  for (const std::string_view lead : {"ERROR: ", "WARNING: "}) {
    const std::string_view rest = after(line, lead);
    const std::string_view tool = rest.substr(0, rest.find(": "));
    if (tool.ends_with("Sanitizer") && !contains(tool, " ") && tool.size() < rest.size()) {
      const std::string_view fault = after(rest, ": ");
      return ReportHead{
          tool, fault.substr(0, std::min({fault.find(" on "), fault.find(" ("), fault.find(':')}))};
    }
  }
  return std::nullopt;
}

// "file.c:12:5: runtime error: signed integer overflow: ...". Go's panics have no place before it.
std::optional<ReportHead> undefined_behaviour_head(std::string_view line) {
  constexpr std::string_view mark = ": runtime error: ";
  const std::size_t at = line.find(mark);
  if (at == std::string_view::npos || at == 0 ||
      !contains("0123456789>)", line.substr(at - 1, 1))) {
    return std::nullopt;
  }
  const std::string_view fault = after(line, mark);
  return ReportHead{"UndefinedBehaviorSanitizer",
                    fault.substr(0, std::min(fault.find(':'), fault.find(" 0x")))};
}

// "==12== Invalid read of size 4". With -q, or after SIGKILL, there is no summary to go by.
std::optional<ReportHead> valgrind_head(std::string_view line) {
  constexpr auto faults =
      words("Invalid read", "Invalid write", "Invalid free", "Mismatched free", "Conditional jump",
            "Use of uninitialised value", "Syscall param", "Source and destination overlap",
            "Jump to the invalid address", "Argument '", "Possible data race", "Conflicting load",
            "Conflicting store");
  const std::string_view marked = after(line, "==");
  const std::size_t end = marked.find_first_not_of("0123456789:. ");
  if (end == 0 || end == std::string_view::npos || !marked.substr(end).starts_with("== ")) {
    return std::nullopt;
  }

  const std::string_view text = trimmed(marked.substr(end + 2));
  const auto counts_some = [&](std::string_view label) {
    return text.starts_with(label) && !after(text, label).starts_with("0 ");
  };
  if (std::ranges::any_of(faults, [&](auto fault) { return text.starts_with(fault); })) {
    return ReportHead{"valgrind", text.substr(0, std::min(text.find(" (0x"), text.find(" at 0x")))};
  }
  if (contains(text, "are definitely lost in loss record") || counts_some("definitely lost: ")) {
    return ReportHead{"valgrind", "memory that is definitely lost"};
  }
  if (counts_some("ERROR SUMMARY: ")) {
    return ReportHead{"valgrind", "errors"};
  }
  return std::nullopt;
}

}  // namespace

void SanitizerReports::read(std::string_view piece) {
  constexpr std::size_t max_line = 4096;
  while (!piece.empty()) {
    const std::size_t end = std::min(piece.find('\n'), piece.size());
    line_ += piece.substr(0, end);
    if (line_.size() > max_line) {
      line_.erase(0, line_.size() - max_line);  // A report may follow output with no line end.
    }
    if (end < piece.size()) {
      take_line(std::exchange(line_, {}));
    }
    piece.remove_prefix(std::min(end + 1, piece.size()));
  }
}

void SanitizerReports::end_text() {
  take_line(std::exchange(line_, {}));
  quoting_.clear();
}

void SanitizerReports::take_line(std::string_view line) {
  constexpr std::ptrdiff_t excerpt_lines = 12;
  constexpr std::size_t max_quoted = 200;
  for (const auto head_of : {sanitizer_head, undefined_behaviour_head, valgrind_head}) {
    const auto head = head_of(line);
    if (head && !found_.contains(std::string(head->tool))) {
      quoting_ = head->tool;
      found_[quoting_].fault = printable(abridged(trimmed(head->fault), max_quoted));
    }
  }

  if (!quoting_.empty() && !trimmed(line).empty()) {
    std::string& excerpt = found_[quoting_].excerpt;
    excerpt += printable(abridged(line, max_quoted)) + "\n";
    if (std::ranges::count(excerpt, '\n') == excerpt_lines || line.starts_with("SUMMARY: ")) {
      quoting_.clear();
    }
  }
}

}  // namespace pathproof
