// How far `check` has come, on standard error.
#pragma once

#include <chrono>

#include "harness/files/source.h"

namespace pathproof {

// On a terminal it is one line that is rewritten, and shown without being asked for. Elsewhere it
// is a line now and then.
class CheckProgress {
 public:
  CheckProgress(const fs::path& recording, bool asked_for);
  CheckProgress(const CheckProgress&) = delete;
  CheckProgress& operator=(const CheckProgress&) = delete;
  ~CheckProgress() { clear(); }

  void show(std::uint64_t octets_read, std::uint64_t routes);
  // Makes way for other output, if that goes to the terminal too.
  void before_output_to(std::FILE* stream);
  void clear();

 private:
  bool terminal_;
  bool wanted_;
  bool standing_ = false;
  std::uint64_t size_ = 0;  // 0 if it is unknown, as for a pipe.
  std::chrono::steady_clock::time_point due_;
};

}  // namespace pathproof
