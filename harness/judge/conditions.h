// Judging each kind of condition. Private to this folder.
#pragma once

#include "harness/judge/snapshot.h"

namespace pathproof {

enum class RouteForm : std::uint8_t { none, unsigned_path, signed_path };

// A condition's result, with what is needed to tell what it says of the rules.
struct Observation {
  CheckResult result;
  bool conclusive = true;                    // If not, it says nothing of any rule.
  RouteForm route = RouteForm::signed_path;  // What stood there, if the condition is on a route.
  std::optional<std::size_t> event;          // The message that decides it; nothing for a silence.
  bool could_be_slow = false;                // It failed, and might have held a little later.
};

// The result of one condition, built up field by field.
class Comparison {
 public:
  Comparison(std::string subject, const Snapshot& snapshot) : snapshot_(snapshot) {
    seen_.result.subject = std::move(subject);
  }

  void field(const std::string& name, const std::string& expected, const std::string& observed) {
    field(name, expected, observed, expected == observed);
  }
  void field(const std::string& name, const std::string& expected, const std::string& observed,
             bool holds);
  // The target's way of showing cannot tell.
  void cannot_tell(const std::string& name, const std::string& expected, const std::string& why);

  void because(const std::string& reason);
  void show(Table table);
  Pictures& pictures() { return seen_.result.pointer.pictures; }
  // For the reader only.
  void point_at(std::size_t event);
  // The router's own message, on which the result rests.
  void rest_on(std::size_t event);
  void saw_route(RouteForm form) { seen_.route = form; }
  // The wire does not show what the check set out to look at.
  void inconclusive() { seen_.conclusive = false; }
  Observation take();

 private:
  const Snapshot& snapshot_;
  Observation seen_;
  std::vector<std::string> expected_;
  std::vector<std::string> observed_;
  bool undecidable_ = false;
};

// "up", or how it ended.
std::string session_state(const Snapshot& snapshot, std::uint32_t link);

// The part of <expect> that is not about the path.
void compare_attributes(const ExpectRoute& expected, const SeenRoute& seen,
                        const Snapshot& snapshot, Comparison& comparison);

Observation judge_condition(const ExpectRoute& expected, const Snapshot& snapshot);
Observation judge_condition(const ExpectNone& expected, const Snapshot& snapshot);
Observation judge_condition(const ExpectVerdict& expected, const Snapshot& snapshot);
Observation judge_condition(const ExpectBest& expected, const Snapshot& snapshot);
Observation judge_condition(const ExpectOpen& expected, const Snapshot& snapshot);
Observation judge_condition(const ExpectNotification& expected, const Snapshot& snapshot);
Observation judge_condition(const ExpectRefresh& expected, const Snapshot& snapshot);
Observation judge_condition(const ExpectEndOfRib& expected, const Snapshot& snapshot);
Observation judge_condition(const ExpectSession& expected, const Snapshot& snapshot);
Observation judge_condition(const ExpectRtr& expected, const Snapshot& snapshot);

// For a condition on a route that holds now: fails it if the router had passed on another route
// first and then taken it back, or only notes that, if the check allows deferred validation.
void hold_to_first_answer(SessionId sender, const Prefix& prefix, bool may_defer,
                          const Snapshot& snapshot, Observation& observation);

}  // namespace pathproof
