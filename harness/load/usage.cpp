#include "harness/load/usage.h"

#include <sys/resource.h>
#include <unistd.h>

#include <fstream>

#include "harness/files/source.h"

namespace pathproof {
namespace {

constexpr double kib_per_mib = 1024;

std::string contents(const fs::path& path) {
  std::ifstream file(path);
  std::string text;
  std::getline(file, text, '\0');
  return text;
}

double seconds(timeval time) {
  return static_cast<double>(time.tv_sec) + static_cast<double>(time.tv_usec) / 1e6;
}

}  // namespace

Usage own_usage() {
  rusage usage{};
  getrusage(RUSAGE_SELF, &usage);
  return {seconds(usage.ru_utime) + seconds(usage.ru_stime),
          static_cast<double>(usage.ru_maxrss) / kib_per_mib};
}

std::optional<Usage> usage_of_groups(const std::vector<int>& groups) {
  // Counted from the field after the command's name; see proc(5).
  constexpr std::size_t group_field = 2;
  constexpr std::size_t user_time_field = 11;
  constexpr std::size_t system_time_field = 12;
  if (std::error_code ignored;
      fs::read_symlink("/proc/self", ignored) != std::to_string(getpid())) {
    return std::nullopt;  // This /proc is another PID namespace's.
  }

  std::optional<Usage> total;
  for (const fs::directory_entry& entry : fs::directory_iterator("/proc")) {
    const std::string stat =
        parse_number(entry.path().filename().string()) ? contents(entry.path() / "stat") : "";
    const std::vector<std::string> fields = split_list(stat.substr(stat.rfind(')') + 1));
    if (fields.size() <= system_time_field ||
        std::ranges::count(groups, std::stoi(fields[group_field])) == 0) {
      continue;
    }

    Usage usage = total.value_or(Usage());
    usage.cpu_seconds +=
        (std::stod(fields[user_time_field]) + std::stod(fields[system_time_field])) /
        static_cast<double>(sysconf(_SC_CLK_TCK));
    const std::vector<std::string> status = split_list(contents(entry.path() / "status"));
    if (const auto peak = std::ranges::find(status, "VmHWM:"); peak != status.end()) {
      usage.peak_mib += std::stod(*std::next(peak)) / kib_per_mib;
    }
    total = usage;
  }
  return total;
}

}  // namespace pathproof
