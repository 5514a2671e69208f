// The places in a scenario at which --verbose, --pause and --wrap act.
#pragma once

#include "harness/judge/judge.h"
#include "harness/run/live_log.h"

namespace pathproof {

class DebugHooks {
 public:
  DebugHooks(Lab& lab, const Judge& judge, const Result& result);

  // The lab is built, and its daemons are about to start.
  void before_start();
  void before_action(const Step& action);
  // It pauses at the first failure, before a later step can change what is to be seen.
  void after_checks();
  void at_end();

 private:
  [[nodiscard]] std::vector<Finding> findings() const;
  void pause_once(bool even_if_sound);

  Lab& lab_;
  const Judge& judge_;
  const Result& result_;
  std::optional<LiveLog> live_log_;
  bool paused_ = false;
};

// One for each tool that has reported a fault in a target.
std::vector<Finding> sanitizer_findings(const Lab& lab);

}  // namespace pathproof
