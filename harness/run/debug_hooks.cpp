#include "harness/run/debug_hooks.h"

#include "harness/run/pause.h"

namespace pathproof {

DebugHooks::DebugHooks(Lab& lab, const Judge& judge, const Result& result)
    : lab_(lab), judge_(judge), result_(result) {
  if (lab.debugging().verbose) {
    live_log_.emplace(lab, result);
  }
}

void DebugHooks::before_start() {
  if (live_log_) {
    live_log_->follow_logs();
  }
  if (const auto& wrapper = lab_.debugging().wrapper;
      wrapper && wrapper->kind == Wrapper::Kind::debug_server) {
    print_wait_for_debugger(lab_, result_);
  }
}

void DebugHooks::before_action(const Step& action) {
  if (live_log_) {
    live_log_->show(action);
  }
}

void DebugHooks::after_checks() {
  if (live_log_) {
    live_log_->show_checks();
  }
  pause_once(false);
}

void DebugHooks::at_end() {
  after_checks();
  pause_once(lab_.debugging().pause == PauseAt::always);
}

std::vector<Finding> DebugHooks::findings() const {
  std::vector<Finding> all = judge_.findings();
  std::ranges::move(sanitizer_findings(lab_), std::back_inserter(all));
  return all;
}

void DebugHooks::pause_once(bool even_if_sound) {
  if (!lab_.debugging().pause || paused_) {
    return;
  }
  const std::vector<Finding> found = findings();
  paused_ = even_if_sound || std::ranges::count(found, Outcome::fail, &Finding::outcome) > 0 ||
            std::ranges::count(result_.checks, Outcome::fail, &CheckResult::outcome) > 0;
  if (paused_) {
    pause_lab(lab_, result_, found);
  }
}

std::vector<Finding> sanitizer_findings(const Lab& lab) {
  std::vector<Finding> findings;
  for (const Lab::Occupant& occupant : lab.occupants()) {
    const SanitizerReports reports = occupant.implementation->sanitizer_reports();
    for (const auto& [tool, report] : reports.found()) {
      findings.push_back({.kind = "sanitizer",
                          .subject = fmt::format("{} in {}", tool, occupant.implementation->name()),
                          .text = fmt::format("{}\n{}", report.fault, trimmed(report.excerpt))});
    }
  }
  return findings;
}

}  // namespace pathproof
