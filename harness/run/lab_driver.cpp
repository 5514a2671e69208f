#include "harness/run/lab_driver.h"

#include <numeric>

#include "harness/lab/rpki_plan.h"
#include "harness/run/forge.h"

namespace pathproof {

void LabDriver::start() {
  require_ready(lab_.start_routers(waiter_.timeout()));
  await_rpki();

  std::vector<std::uint32_t> links(lab_.testbed().topology.links.size());
  std::iota(links.begin(), links.end(), 0);
  open_sessions(links);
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
                               lab_.session(id).next_hop(step.prefix.family()), lab_.keys())});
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
  lab_.set_shut(step.link, !step.up);
  if (step.up) {
    open_sessions({step.link});
    return;
  }

  const SessionId active = active_end(lab_.testbed(), step.link);
  ++flaps_[step.link];
  lab_.order({Signal::shut, active, {}, {}});
  waiter_.expect([&] { return lab_.implementation_at(active).gave_up(active); },
                 lab_.testbed().topology.direction(active), "close the session after a Cease");
}

void LabDriver::perform(const UpdateRpki& step) {
  publish(edited(lab_.cache().data(), step.edits, lab_.keys()), step.reset);
}

void LabDriver::publish(RpkiData data, bool reset) {
  lab_.publish(std::move(data), reset);
  await_rpki();
}

// What the router makes of a bad PDU is for the checks to say, so silence is no failure here.
void LabDriver::perform(const SendPdu& step) {
  if (!lab_.testbed().is_target[step.router]) {
    return;
  }
  RtrCache& cache = lab_.cache();
  const std::string client = lab_.testbed().cache_client(step.router);
  const auto record = step.record ? std::optional(lab_.keys().resolve(*step.record)) : std::nullopt;
  cache.inject(
      client,
      [step, record, profile = lab_.scenario().profile](std::uint8_t version,
                                                        std::uint16_t session) {
        Pdu pdu{version, step.type, step.field.value_or(session), step.body};
        if (record) {
          pdu = record_pdu(*record, max_rtr_version, profile).value_or(pdu);
        }
        pdu.version = step.version.value_or(version);
        Bytes octets = encode_pdu(pdu);
        if (step.length) {
          std::ranges::copy(Writer().u32(*step.length).view(), octets.begin() + 4);
        }
        return octets;
      },
      step.alone);

  const auto left = [&] { return cache.left_after_injection(client); };
  const auto reported = [&] { return !monitor_.wire().rtr(client).errors.empty(); };
  const auto answered = [&] { return cache.current(client) || left() || reported(); };
  waiter_.expect(answered, lab_.router(step.router).name, "ask the cache for its news");
  cache.advance();
  waiter_.wait(answered, waiter_.patience());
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
  lab_.cache().advance();
  await_rpki();
  lab_.repeat_orders_for(changed);
  open_sessions({links.begin(), links.end()});
}

void LabDriver::require_ready(const Implementation* unready) {
  if (unready != nullptr) {
    waiter_.check_health();
    throw TargetFailure("silence", unready->name(), "the target did not listen on its ready-port");
  }
}

// RFC 8210 §7 lets a router give up on a cache that has only an older version.
void LabDriver::await_cache_load(std::size_t router, const std::function<bool()>& done) {
  const std::string& name = lab_.router(router).name;
  try {
    waiter_.expect_after_idle(done, name, "load the RPKI data");
  } catch (const TargetFailure& failure) {
    if (failure.finding().kind != "silence" ||
        !lab_.cache().wants_newer_version(lab_.testbed().cache_client(router))) {
      throw;
    }
    throw TargetFailure(
        "rtr-version", name,
        fmt::format("the target does not fall back to RTR version {}", lab_.scenario().rtr_version),
        Outcome::unsupported);
  }
}

// The second round shows that each router has dealt with the first.
void LabDriver::await_rpki() {
  RtrCache& cache = lab_.cache();
  for (int round = 0; round < 2; ++round) {
    if (round > 0) {
      cache.advance();
    }
    for (const std::size_t router : lab_.rtr_clients()) {
      const std::string client = lab_.testbed().cache_client(router);
      const auto done = [&] { return cache.current(client) || cache.left_after_injection(client); };
      await_cache_load(router, done);
    }
    if (!waiter_.wait([&] { return cache.current(Testbed::simulated_cache_client); },
                      6 * waiter_.timeout())) {
      throw std::runtime_error("pathproof-speaker does not load the RPKI data");
    }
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
