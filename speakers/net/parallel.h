// Spreading independent work over threads.
#pragma once

#include <cstddef>
#include <functional>

namespace pathproof {

// The cores that this process may use.
std::size_t core_count();

// Calls `work` once for each index below `count`. The first exception is thrown on to the caller.
void parallel_for(std::size_t count, std::size_t threads,
                  const std::function<void(std::size_t)>& work);

}  // namespace pathproof
