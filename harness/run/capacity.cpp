#include "harness/run/capacity.h"

#include <unistd.h>

#include <algorithm>
#include <fstream>

#include "speakers/net/parallel.h"
#include "speakers/wire/bytes.h"

namespace pathproof {
namespace {

constexpr std::size_t waiting_for_each_core = 40;
constexpr std::size_t memory_for_each_lab = 128 * mebibyte;

// A control group's files hold "max" or -1 where there is no limit.
std::vector<double> limits_in(const char* path) {
  std::ifstream file(path);
  std::vector<double> numbers;
  for (double number = 0; file >> number && number > 0;) {
    numbers.push_back(number);
  }
  return numbers;
}

std::size_t usable_cores() {
  std::vector<double> quota = limits_in("/sys/fs/cgroup/cpu.max");
  for (const char* older :
       {"/sys/fs/cgroup/cpu/cpu.cfs_quota_us", "/sys/fs/cgroup/cpu/cpu.cfs_period_us"}) {
    std::ranges::copy(limits_in(older), std::back_inserter(quota));
  }
  return quota.size() < 2 ? core_count()
                          : std::clamp<std::size_t>(static_cast<std::size_t>(quota[0] / quota[1]),
                                                    1, core_count());
}

std::size_t usable_memory() {
  double octets =
      static_cast<double>(sysconf(_SC_PHYS_PAGES)) * static_cast<double>(sysconf(_SC_PAGESIZE));
  for (const char* path :
       {"/sys/fs/cgroup/memory.max", "/sys/fs/cgroup/memory/memory.limit_in_bytes"}) {
    for (const double limit : limits_in(path)) {
      octets = std::min(octets, limit);
    }
  }
  return static_cast<std::size_t>(octets);
}

}  // namespace

// One more than the cores, since even a busy scenario has short gaps.
Capacity Capacity::of_this_machine(std::size_t limit) {
  const std::size_t cores = usable_cores();
  const std::size_t total = limit != 0
                                ? limit
                                : std::clamp<std::size_t>(usable_memory() / memory_for_each_lab, 1,
                                                          waiting_for_each_core * cores);
  return {std::min(cores + 1, total), total};
}

}  // namespace pathproof
