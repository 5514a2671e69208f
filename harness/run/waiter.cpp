#include "harness/run/waiter.h"

#include <sys/signalfd.h>

#include <csignal>

#include "harness/lab/process_tree.h"
#include "harness/run/pool.h"

namespace pathproof {
namespace {

std::string in_seconds(Duration duration) {
  return fmt::format("{:g} s", static_cast<double>(duration.count()) / 1000);
}

bool any_runnable(const std::vector<int>& processes) {
  return std::ranges::any_of(processes, [](int process) {
    return std::ranges::count(threads_below(process), runnable, &ThreadState::state) > 0;
  });
}

// Readable once SIGTERM, which the pool keeps blocked, has come.
Descriptor termination_signal() {
  sigset_t signals;
  sigemptyset(&signals);
  sigaddset(&signals, SIGTERM);
  return Descriptor(checked(signalfd(-1, &signals, SFD_CLOEXEC), "signalfd"));
}

}  // namespace

Waiter::Waiter(Lab& lab, const WireMonitor& monitor, const RunSettings& settings)
    : lab_(lab),
      monitor_(monitor),
      settings_(settings),
      termination_(lab.loop(), termination_signal()) {
  termination_.when_readable([this] { terminated_ = true; });
}

void Waiter::check_health() const {
  if (terminated_) {
    throw std::runtime_error("the run was interrupted");
  }
  lab_.check_own_health();

  for (const Lab::Occupant& occupant : lab_.occupants()) {
    Implementation& target = *occupant.implementation;
    if (target.death() && occupant.target == &lab_.target() && lab_.debugging().in_debugger()) {
      throw std::runtime_error("the debugger ended before the scenario did");
    }
    if (const auto status = target.death()) {
      throw TargetFailure("crash", target.name(), fmt::format("the target {}", *status));
    }
    if (target.log().total() > max_target_octets) {
      throw TargetFailure(
          "flood", target.name(),
          fmt::format("the target logged over {} MiB", max_target_octets / mebibyte));
    }
  }
  if (const TargetTraffic& traffic = monitor_.target_traffic(); traffic.over_limit()) {
    const std::string excess = fmt::format("the target sent over {} messages or {} MiB",
                                           max_target_messages, max_target_octets / mebibyte);
    if (traffic.floods()) {
      throw TargetFailure("flood", settings_.target.manifest.name, excess);
    }
    throw std::runtime_error("the scenario is too long for one lab: in answer to it, " + excess);
  }
}

// The cores go to other scenarios only once the target is seen to be asleep. One that is slow
// because it computes, or has not come up at all, must not be given more rivals.
bool Waiter::wait(const Condition& done, Duration limit) {
  constexpr Duration glance{50};
  const auto deadline = lab_.clock().now() + limit;
  const auto left = [&] { return std::chrono::ceil<Duration>(deadline - lab_.clock().now()); };

  while (!handle_events(done, std::min(glance, left()))) {
    if (left() <= Duration()) {
      return false;
    }
    if (monitor_.target_has_spoken() && !any_runnable(lab_.process_groups())) {
      return watch(done, left());
    }
  }
  return true;
}

bool Waiter::watch(const Condition& done, Duration limit) {
  const Pool::Waiting waiting;
  return handle_events(done, limit);
}

bool Waiter::handle_events(const Condition& done, Duration limit) {
  return lab_.clock().run_until(
      [&] {
        check_health();
        return done();
      },
      limit);
}

// A person who sets a router up by hand needs more time than any daemon.
Duration Waiter::patience() const {
  const auto& external = settings_.target.manifest.external;
  return external && !external->set_up
             ? std::max<Duration>(settings_.timeout, std::chrono::minutes(10))
             : settings_.timeout;
}

void Waiter::expect(const Condition& done, const std::string& subject, const std::string& what,
                    std::string_view advice) {
  expect_within(patience() + lag(), done, subject, what, "lag-ms", advice);
}

void Waiter::expect_after_idle(const Condition& done, const std::string& subject,
                               const std::string& what, unsigned flaps) {
  constexpr unsigned max_doublings = 7;
  expect_within((patience() + settings_.idle()) * (1U << std::min(flaps, max_doublings)), done,
                subject, what, "idle-ms");
}

void Waiter::expect_within(Duration limit, const Condition& done, const std::string& subject,
                           const std::string& what, std::string_view setting,
                           std::string_view advice) {
  if (!wait(done, limit)) {
    sync();  // If it is our own speaker that hangs, the target is not to blame.
    throw TargetFailure(
        "silence", subject,
        fmt::format("the target did not {} within {}\nif it is only slow, a larger "
                    "--timeout, or {} in its manifest, would tell{}{}",
                    what, in_seconds(limit), setting, advice.empty() ? "" : "\n", advice));
  }
}

// The simulated routers may have much to do, so they have as long as they make progress.
void Waiter::sync() {
  constexpr Duration least{10'000};
  const std::vector<Event>& events = lab_.trace().events();
  lab_.simulated().sync();
  std::size_t before = 0;
  do {
    before = events.size();
    if (wait([this] { return lab_.simulated().synced(); }, std::max(least, settings_.timeout))) {
      return;
    }
  } while (events.size() != before);
  throw std::runtime_error("pathproof-speaker does not answer");
}

void Waiter::rule_out_crash() {
  constexpr Duration exiting{100};
  watch([] { return false; }, lag() + exiting);
}

}  // namespace pathproof
