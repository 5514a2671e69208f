// How much work this machine can take at once, within its container's limits if it has any.
#pragma once

#include <cstddef>

namespace pathproof {

struct Capacity {
  std::size_t busy = 1;   // Scenarios that need the CPU.
  std::size_t total = 1;  // With those that only wait.

  // `limit` caps both, unless it is 0.
  static Capacity of_this_machine(std::size_t limit);
};

}  // namespace pathproof
