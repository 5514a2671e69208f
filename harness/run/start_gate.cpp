#include "harness/run/start_gate.h"

namespace pathproof {

void StartGate::take(Result result) {
  const bool started = result.missing.empty() && result.started;
  held_.push_back(std::move(result));
  if (open_ || started) {
    open();
  }
}

bool StartGate::in_doubt() const {
  return !std::ranges::all_of(held_, &Result::started);
}

std::vector<Result> StartGate::close() {
  if (!in_doubt()) {
    open();
  }
  for (Result& result : held_) {
    if (!result.started) {
      for (Finding& finding : result.findings) {
        finding.outcome = Outcome::error;
      }
      for (CheckResult& check : result.checks) {
        check.outcome = Outcome::error;
      }
      result.conclude();
    }
  }
  return std::exchange(held_, {});
}

void StartGate::open() {
  open_ = true;
  for (Result& result : std::exchange(held_, {})) {
    release_(std::move(result));
  }
}

}  // namespace pathproof
