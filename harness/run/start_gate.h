// Holds a run's results back until the target has started in one scenario. A daemon that never
// comes up then costs one message, and not a failure for each scenario.
#pragma once

#include <functional>

#include "harness/result/result.h"

namespace pathproof {

class StartGate {
 public:
  explicit StartGate(std::function<void(Result)> release) : release_(std::move(release)) {}

  void take(Result result);
  // The target has failed to start, and has not started yet.
  [[nodiscard]] bool in_doubt() const;

  // At the end of the run. If the doubt stands, the results come back as errors, since nothing was
  // tested; otherwise all are released.
  std::vector<Result> close();

 private:
  void open();

  std::function<void(Result)> release_;
  std::vector<Result> held_;
  bool open_ = false;
};

}  // namespace pathproof
