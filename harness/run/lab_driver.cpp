#include "harness/run/lab_driver.h"

#include <numeric>

#include "harness/run/forge.h"
#include "speakers/wire/refresh.h"

namespace pathproof {
namespace {

Address next_hop_of(const Announce& step, SessionId sender, const Lab& lab) {
  const NextHop next_hop = step.next_hop.value_or(sender);
  const auto* end = std::get_if<SessionId>(&next_hop);
  return end != nullptr ? lab.session(*end).next_hop(step.prefix.family())
                        : std::get<Address>(next_hop);
}

}  // namespace

void LabDriver::start() {
  require_ready(lab_.start_routers(waiter_.timeout()));
  cache_.start();

  std::vector<std::uint32_t> links(lab_.testbed().topology.links.size());
  std::iota(links.begin(), links.end(), 0);
  open_sessions(links);
}

void LabDriver::perform_step(const Step& step) {
  monitor_.mark_action(std::holds_alternative<Announce>(step) ||
                       std::holds_alternative<Withdraw>(step) ||
                       std::holds_alternative<Send>(step));
  std::visit(
      [this](const auto& each) {
        if constexpr (requires { this->perform(each); }) {
          this->perform(each);
        }
      },
      step);
  if (std::holds_alternative<SetSession>(step) || std::holds_alternative<Reconfigure>(step)) {
    monitor_.mark_sessions_opened();
  }
}

void LabDriver::perform(const Announce& step) {
  for (const SessionId id : step.sessions) {
    if (!step.forgery) {
      lab_.order({Signal::originate, id, step.prefix, {}});
      continue;
    }
    try {
      lab_.order({Signal::advertise, id, step.prefix,
                  forge_update(step.prefix, *step.forgery, monitor_.adjacency(id),
                               next_hop_of(step, id, lab_), lab_.keys())});
    } catch (const WireError& error) {
      throw std::runtime_error(
          fmt::format("the announcement of {} fits no message: {}", step.prefix, error.what()));
    } catch (const std::out_of_range&) {
      throw std::runtime_error(fmt::format("the faults for {} undo one another", step.prefix));
    }
  }
}

void LabDriver::perform(const Withdraw& step) {
  for (const SessionId id : step.sessions) {
    lab_.order({Signal::retract, id, step.prefix, {}});
  }
}

void LabDriver::perform(const Send& step) {
  lab_.order({Signal::send, step.session, {}, step.octets});
}

void LabDriver::perform(const SetSession& step) {
  const bool still_silent = lab_.testbed().shut_links.contains(step.link) &&
                            monitor_.wire().link(step.link).established();
  if (still_silent) {
    end_session(step.link, Ending::close);
  }

  lab_.set_shut(step.link, !step.up);
  if (step.up) {
    open_sessions({step.link});
  } else if (!still_silent) {
    end_session(step.link, step.how);
  }
}

void LabDriver::end_session(std::uint32_t link, Ending how) {
  const SessionId active = active_end(lab_.testbed(), link);
  const auto ended = [&] { return lab_.implementation_at(active).gave_up(active); };
  ++flaps_[link];

  if (how == Ending::silence) {
    // Whether the hold timer ended the session is for the checks to say. A router may look at
    // that timer only now and then, so it gets as long again.
    const std::chrono::seconds hold_time(monitor_.adjacency(active).negotiated.hold_time);
    lab_.order({Signal::mute, active, {}, {}});
    waiter_.watch(ended, 2 * hold_time + waiter_.lag());
    return;
  }
  lab_.order({how == Ending::cease ? Signal::shut : Signal::cut, active, {}, {}});
  waiter_.expect(ended, lab_.testbed().topology.direction(active),
                 "close the session after a Cease");
}

void LabDriver::perform(const RequestRefresh& step) {
  lab_.order({Signal::send, step.session, {}, encode_route_refresh(step.family)});
}

void LabDriver::perform(const Wait& step) {
  waiter_.watch([] { return false; }, step.time);
}

// Only the routers whose configuration changes are restarted.
void LabDriver::perform(const Reconfigure& step) {
  Lab::Reconfiguration next = lab_.plan_for(*step.topology);
  const std::set<std::size_t> changed = next.changed;
  std::set<std::uint32_t> links;
  for (const std::size_t router : changed) {
    for (const SessionId id : lab_.testbed().topology.sessions_of(router)) {
      if (!lab_.testbed().shut_links.contains(id.link)) {
        links.insert(id.link);
      }
    }
  }
  for (const std::uint32_t link : links) {
    if (lab_.implementation_at(active_end(lab_.testbed(), link)).takes_orders()) {
      perform(SetSession{link, false});
    }
  }

  require_ready(lab_.reconfigure(std::move(next), waiter_.timeout()));
  cache_.await_restarted_routers();
  lab_.repeat_orders_for(changed);
  open_sessions({links.begin(), links.end()});
}

void LabDriver::require_ready(const Implementation* unready) {
  if (unready != nullptr) {
    waiter_.check_health();
    throw TargetFailure("silence", unready->name(), "the target did not listen on its ready-port");
  }
}

void LabDriver::open_sessions(const std::vector<std::uint32_t>& links) {
  const Testbed& testbed = lab_.testbed();
  for (const std::uint32_t link : links) {
    lab_.order({Signal::open, active_end(testbed, link), {}, {}});
  }
  waiter_.sync();

  for (const std::uint32_t link : links) {
    const SessionId active = active_end(testbed, link);
    const Implementation& opener = lab_.implementation_at(active);
    const auto decided = [&] {
      const LinkState& state = monitor_.wire().link(link);
      const auto refuses = [](const Side& side) {
        return side.notification && side.notification->code != notify::administrative_shutdown.code;
      };
      return state.established() ||
             (opener.takes_orders() ? opener.gave_up(active)
                                    : std::ranges::any_of(state.sides, refuses));
    };
    waiter_.expect_after_idle(decided, testbed.topology.direction(active), "open the session",
                              flaps_[link]);
  }
}

}  // namespace pathproof
