#include "speakers/net/parallel.h"

#include <sched.h>

#include <algorithm>
#include <atomic>
#include <future>
#include <vector>

namespace pathproof {

std::size_t core_count() {
  cpu_set_t cores;
  return sched_getaffinity(0, sizeof cores, &cores) == 0
             ? static_cast<std::size_t>(CPU_COUNT(&cores))
             : 1;
}

void parallel_for(std::size_t count, std::size_t threads,
                  const std::function<void(std::size_t)>& work) {
  constexpr std::size_t stride = 4;
  std::atomic<std::size_t> next = 0;
  const auto share = [&] {
    for (std::size_t first = 0; (first = next.fetch_add(stride)) < count;) {
      for (std::size_t index = first; index < std::min(first + stride, count); ++index) {
        work(index);
      }
    }
  };

  std::vector<std::future<void>> helpers;
  for (std::size_t thread = 1; thread < threads && thread * stride < count; ++thread) {
    helpers.push_back(std::async(std::launch::async, share));
  }
  share();
  for (std::future<void>& helper : helpers) {
    helper.get();
  }
}

}  // namespace pathproof
