// Judging each kind of condition. Private to this folder.
#pragma once

#include "harness/judge/snapshot.h"

namespace pathproof {

// The result of one condition, built up field by field.
class Comparison {
 public:
  explicit Comparison(std::string subject) { result_.subject = std::move(subject); }

  void field(const std::string& name, const std::string& expected, const std::string& observed) {
    field(name, expected, observed, expected == observed);
  }
  void field(const std::string& name, const std::string& expected, const std::string& observed,
             bool holds);
  // The target's way of showing cannot tell.
  void cannot_tell(const std::string& name, const std::string& expected, const std::string& why);

  void because(const std::string& reason);
  void show(Table table);
  void point_at(std::size_t frame) { result_.pointer.frame = frame; }
  CheckResult take();

 private:
  CheckResult result_;
  std::vector<std::string> expected_;
  std::vector<std::string> observed_;
  bool undecidable_ = false;
};

// "up", or how it ended.
std::string session_state(const Snapshot& snapshot, std::uint32_t link);

CheckResult judge_condition(const ExpectRoute& expected, const Snapshot& snapshot);
CheckResult judge_condition(const ExpectNone& expected, const Snapshot& snapshot);
CheckResult judge_condition(const ExpectVerdict& expected, const Snapshot& snapshot);
CheckResult judge_condition(const ExpectBest& expected, const Snapshot& snapshot);
CheckResult judge_condition(const ExpectOpen& expected, const Snapshot& snapshot);
CheckResult judge_condition(const ExpectNotification& expected, const Snapshot& snapshot);
CheckResult judge_condition(const ExpectSession& expected, const Snapshot& snapshot);
CheckResult judge_condition(const ExpectRtr& expected, const Snapshot& snapshot);

}  // namespace pathproof
