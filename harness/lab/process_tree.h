// What /proc says of a process and all that it started.
#pragma once

#include <vector>

namespace pathproof {

// States, as in proc(5).
constexpr char runnable = 'R';
constexpr char stopped_by_tracer = 't';

struct ThreadState {
  int process = 0;
  char state = 0;
};

// Those of the process itself come first. Empty if it is gone.
std::vector<ThreadState> threads_below(int process);

}  // namespace pathproof
