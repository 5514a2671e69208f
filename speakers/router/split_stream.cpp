#include "speakers/router/split_stream.h"

#include <random>

namespace pathproof {

WritePlan write_plan(const WireStyle& style, const WriteSplit& split) {
  constexpr Duration long_enough_to_read{5};
  if (style.has(WireChoice::joined_writes)) {
    return {[](std::size_t /*size*/) { return 0; }, long_enough_to_read};
  }
  if (style.has(WireChoice::split_writes)) {
    // Half of the cuts are in the header or just behind it, where a reader has most to get wrong.
    return {[random = std::mt19937(style.seed)](std::size_t size) mutable {
              const std::size_t last = random() % 2 == 0 ? header_size : size - 1;
              return 1 + random() % std::max<std::size_t>(last, 1);
            },
            long_enough_to_read};
  }
  return {[split](std::size_t size) { return split.octets == 0 ? size : split.octets; },
          split.pause};
}

}  // namespace pathproof
