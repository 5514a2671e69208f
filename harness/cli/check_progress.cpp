#include "harness/cli/check_progress.h"

#include <unistd.h>

namespace pathproof {
namespace {

constexpr std::chrono::milliseconds terminal_interval{500};
constexpr std::chrono::milliseconds log_interval{5000};

}  // namespace

CheckProgress::CheckProgress(const fs::path& recording, bool asked_for)
    : terminal_(isatty(STDERR_FILENO) != 0),
      wanted_(asked_for || terminal_),
      due_(std::chrono::steady_clock::now() + (asked_for ? 0 : 1) * terminal_interval) {
  std::error_code error;
  const std::uint64_t size = fs::file_size(recording == "-" ? "/dev/stdin" : recording, error);
  size_ = error ? 0 : size;
}

void CheckProgress::show(std::uint64_t octets_read, std::uint64_t routes) {
  const auto now = std::chrono::steady_clock::now();
  if (!wanted_ || now < due_) {
    return;
  }
  due_ = now + (terminal_ ? terminal_interval : log_interval);

  clear();
  fmt::print(stderr, "read {}; {} routes{}",
             size_ == 0 ? fmt::format("{} MiB", octets_read / mebibyte)
                        : fmt::format("{}%", 100 * octets_read / size_),
             routes, terminal_ ? "" : "\n");
  standing_ = terminal_;
}

void CheckProgress::before_output_to(std::FILE* stream) {
  if (standing_ && isatty(fileno(stream)) != 0) {
    clear();
  }
}

void CheckProgress::clear() {
  if (std::exchange(standing_, false)) {
    std::fputs("\r\033[K", stderr);
  }
}

}  // namespace pathproof
