#include "harness/run/live_log.h"

#include "harness/judge/transcript.h"
#include "harness/scenario/step_text.h"

namespace pathproof {

LiveLog::LiveLog(Lab& lab, const Result& result)
    : lab_(lab),
      result_(result),
      replay_(lab.trace(), lab.testbed().topology.links.size(), lab.scenario().profile,
              lab.testbed().markers) {
  lab.trace().listen([this](std::size_t index) { show_event(index); });
  print("start", result.label());
}

void LiveLog::follow_logs() {
  for (const Lab::Occupant& occupant : lab_.occupants()) {
    Implementation& target = *occupant.implementation;
    target.log().listen(
        [this, &target](std::string_view piece) { show_log(target.name(), piece); });
  }
}

void LiveLog::show(const Step& action) {
  print("step", describe_step(action, lab_.testbed().topology));
}

void LiveLog::show_checks() {
  for (; checks_shown_ < result_.checks.size(); ++checks_shown_) {
    const CheckResult& check = result_.checks[checks_shown_];
    print("check", fmt::format("line {}, {}: {}; observed {}", check.line, check.subject,
                               check.outcome, check.observed));
  }
}

void LiveLog::show_event(std::size_t index) {
  const auto [message, of_interest] =
      describe_event(replay_, index, lab_.testbed(), lab_.scenario().profile);
  if (of_interest) {
    print("wire", fmt::format("{} -> {}  {}  (frame {})", message.from, message.to, message.summary,
                              message.frame));
  }
}

void LiveLog::show_log(const std::string& name, std::string_view piece) {
  constexpr std::size_t max_line = 4096;
  std::string& line = unfinished_lines_[name];
  for (const char letter : piece) {
    if (letter != '\n') {
      line += letter;
    }
    if (letter == '\n' || line.size() == max_line) {
      print("log", fmt::format("{}: {}", name, std::exchange(line, {})));
    }
  }
}

void LiveLog::print(std::string_view kind, std::string_view text) const {
  const std::string line = fmt::format("{:8.3f}  {:5}  {}\n", seconds_between(began_, Clock::now()),
                                       kind, printable(text));
  std::fputs(line.c_str(), stdout);
  std::fflush(stdout);
}

}  // namespace pathproof
