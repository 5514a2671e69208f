// Where in a trace the harness acted, and where it saw the network quiet. Places are counts of
// events.
#pragma once

#include <algorithm>
#include <cstddef>
#include <vector>

namespace pathproof {

struct Timeline {
  // From one quiet network to the next.
  struct Phase {
    std::size_t start = 0;
    bool routes_only = true;  // Its steps touched no session and no RPKI record.
  };

  std::vector<Phase> phases{Phase{0, false}};
  std::size_t last_action = 0;      // Where the latest step began.
  std::size_t sessions_opened = 0;  // Where the harness last finished opening or closing sessions.

  [[nodiscard]] std::size_t phase_of(std::size_t event) const {
    const auto next = std::ranges::upper_bound(phases, event, {}, &Phase::start);
    return static_cast<std::size_t>(next - phases.begin()) - 1;
  }
  // Whether the event came too early to be an effect of the latest steps.
  [[nodiscard]] bool stale(std::size_t event) const {
    return phase_of(event) < phase_of(last_action);
  }
};

}  // namespace pathproof
