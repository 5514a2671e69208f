// What processes have cost so far.
#pragma once

#include <optional>
#include <vector>

namespace pathproof {

struct Usage {
  double cpu_seconds = 0;
  double peak_mib = 0;
};

Usage own_usage();

// Summed over the live processes of these groups; nothing if /proc shows none.
std::optional<Usage> usage_of_groups(const std::vector<int>& groups);

}  // namespace pathproof
