// A recorded UPDATE, and its session as far as the UPDATE itself adds to what is known.
#pragma once

#include "harness/judge/recorded_sessions.h"

namespace pathproof {

struct RecordedUpdate {
  Update update;
  Adjacency from;  // As the receiver has it, set so that only what is shown wrong is blamed.
  std::vector<std::string> doubts;
};

// Throws SessionError.
RecordedUpdate read_in_session(const RecordedMessage& message, const Knowledge& known);

}  // namespace pathproof
