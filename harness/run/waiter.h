// Waits for things to happen in a lab, and meanwhile watches for trouble.
#pragma once

#include "harness/run/job.h"
#include "harness/run/target_failure.h"
#include "harness/run/wire_monitor.h"

namespace pathproof {

class Waiter {
 public:
  using Condition = std::function<bool()>;

  Waiter(Lab& lab, const WireMonitor& monitor, const RunSettings& settings);

  // Handles events until `done` holds; false if the time runs out. Throws as check_health does.
  bool wait(const Condition& done, Duration limit);
  // The same, where nothing is expected to happen, so that the cores can go to other scenarios.
  bool watch(const Condition& done, Duration limit);
  // Waits for the run's timeout and the target's lag. If they run out, the target has failed to do
  // `what`, and `advice` is one more line of the message.
  void expect(const Condition& done, const std::string& subject, const std::string& what,
              std::string_view advice = {});
  // The same, with time added for a target that idles before it accepts a session. It may double
  // that time each time that the session has gone down (RFC 4271 §8.1.1, DampPeerOscillations).
  void expect_after_idle(const Condition& done, const std::string& subject, const std::string& what,
                         unsigned flaps = 0);
  // Until nothing is in flight between simulated routers.
  void sync();
  // A crash first shows as a lost session. This waits for the exit, and throws if there is one.
  void rule_out_crash();

  // Throws if a process has died, a limit is passed, or the run is interrupted.
  void check_health() const;

  [[nodiscard]] Duration lag() const { return settings_.lag(); }
  [[nodiscard]] Duration idle() const { return settings_.idle(); }
  [[nodiscard]] Duration timeout() const { return settings_.timeout; }
  [[nodiscard]] Duration patience() const;

 private:
  bool handle_events(const Condition& done, Duration limit);
  void expect_within(Duration limit, const Condition& done, const std::string& subject,
                     const std::string& what, std::string_view setting,
                     std::string_view advice = {});

  Lab& lab_;
  const WireMonitor& monitor_;
  const RunSettings& settings_;
  Watch termination_;
  bool terminated_ = false;
};

}  // namespace pathproof
