// `run --verbose`: prints a scenario's steps, messages and log as they happen.
#pragma once

#include "harness/judge/wire_state.h"
#include "harness/lab/lab.h"
#include "harness/result/result.h"

namespace pathproof {

class LiveLog {
 public:
  LiveLog(Lab& lab, const Result& result);
  LiveLog(const LiveLog&) = delete;
  LiveLog& operator=(const LiveLog&) = delete;

  // Once the lab has its routers.
  void follow_logs();
  void show(const Step& action);
  // Those that the result has gained.
  void show_checks();

 private:
  void show_event(std::size_t index);
  void show_log(const std::string& name, std::string_view piece);
  void print(std::string_view kind, std::string_view text) const;

  Lab& lab_;
  const Result& result_;
  WireState replay_;
  Clock::time_point began_ = Clock::now();
  std::size_t checks_shown_ = 0;
  std::map<std::string, std::string> unfinished_lines_;  // By target.
};

}  // namespace pathproof
