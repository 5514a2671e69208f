// The stage at work: orders, waiting, and watching for trouble. stage_setup.cpp builds it.
#include "harness/run/stage.h"

#include "speakers/rules/negotiation.h"

namespace pathproof {
namespace {

// For a whole trace, of which the simulated routers' part can be large.
constexpr std::size_t max_events = 2'000'000;

std::string in_seconds(Duration duration) {
  return fmt::format("{:g} s", static_cast<double>(duration.count()) / 1000);
}

}  // namespace

void Stage::observe(std::size_t event) {
  const Event& seen = trace_.events()[event];
  const Connection& connection = trace_.connection_of(seen);
  const bool from_target =
      connection.link ? testbed_.on_target({*connection.link, seen.from}) : seen.from == 0;
  if (from_target) {
    target_octets_ += seen.data.size();
    ++target_messages_;
  }
  wire_.take(event, testbed_.topology,
             [this](const ObservedMessage& observed) { judge_.audit(observed, snapshot()); });
}

void Stage::check_health() {
  if (terminated_) {
    throw std::runtime_error("the run was interrupted");
  }
  if (const auto status = simulated_ ? simulated_->process().status() : std::nullopt) {
    throw std::runtime_error(
        fmt::format("pathproof-speaker {}\n{}", *status, trimmed(simulated_->log().text())));
  }
  if (const auto status = network_.keeper ? network_.keeper->status() : std::nullopt) {
    throw std::runtime_error(fmt::format("Mininet {}", *status));
  }
  if (std::ranges::any_of(captures_, &LinkCapture::lossy) || trace_.events().size() > max_events) {
    throw std::runtime_error("the traffic is more than the harness can record");
  }

  if (const auto status = builtin_ ? builtin_->process().status() : std::nullopt) {
    throw TargetFailure("crash", "builtin", fmt::format("the target {}", *status));
  }
  for (const auto& [router, daemon] : daemons_) {
    const std::string& name = routers_[router].name;
    if (const auto status = daemon->death()) {
      throw TargetFailure("crash", name, fmt::format("the target {}", *status));
    }
    if (daemon->log().total() > max_target_octets) {
      throw TargetFailure(
          "flood", name,
          fmt::format("the target logged over {} MiB", max_target_octets / mebibyte));
    }
  }
  if (target_octets_ > max_target_octets || target_messages_ > max_target_messages) {
    throw TargetFailure("flood", settings_.target.manifest.name,
                        fmt::format("the target sent over {} messages or {} MiB",
                                    max_target_messages, max_target_octets / mebibyte));
  }
}

bool Stage::wait(const std::function<bool()>& done, Duration limit) {
  return loop_.run_until(
      [&] {
        check_health();
        return done();
      },
      limit);
}

// A person who sets a router up by hand needs more time than any daemon.
Duration Stage::patience() const {
  const auto& external = settings_.target.manifest.external;
  return external && !external->set_up
             ? std::max<Duration>(settings_.timeout, std::chrono::minutes(10))
             : settings_.timeout;
}

void Stage::expect(const std::function<bool()>& done, const std::string& subject,
                   const std::string& what) {
  if (!wait(done, patience())) {
    sync();  // If it is our own speaker that hangs, the target is not to blame.
    throw TargetFailure(
        "silence", subject,
        fmt::format("the target did not {} within {}", what, in_seconds(patience())));
  }
}

void Stage::expect_after_idle(const std::function<bool()>& done, const std::string& subject,
                              const std::string& what) {
  wait(done, longest(&Manifest::idle));
  expect(done, subject, what);
}

void Stage::rule_out_crash() {
  constexpr Duration exiting{100};
  wait([] { return false; }, lag() + exiting);
}

void Stage::order(const ControlFrame& order) {
  if (order.signal == Signal::originate || order.signal == Signal::advertise ||
      order.signal == Signal::retract) {
    standing_orders_.push_back(order);
  }
  if (SpeakerProcess* speaker = speaker_of(testbed_.topology.end(order.session).router)) {
    speaker->order(order);
  }
}

// The simulated routers may have much to do, so they have as long as they make progress.
void Stage::sync() {
  constexpr Duration least{10'000};
  simulated_->sync();
  std::size_t before = 0;
  do {
    before = trace_.events().size();
    if (wait([this] { return simulated_->synced(); }, std::max(least, settings_.timeout))) {
      return;
    }
  } while (trace_.events().size() != before);
  throw std::runtime_error("pathproof-speaker does not answer");
}

void Stage::set_session(std::uint32_t link, bool up) {
  if (up) {
    shut_links_.erase(link);
    testbed_.links_that_may_be_down =
        make_testbed(scenario_, *scenario_.topology, occupants_).links_that_may_be_down;
    testbed_.links_that_may_be_down.insert(shut_links_.begin(), shut_links_.end());
    open_sessions({link});
    return;
  }

  shut_links_.insert(link);
  testbed_.links_that_may_be_down.insert(link);
  const SessionId active = active_end(testbed_, link);
  order({Signal::shut, active, {}, {}});
  expect([&] { return speaker_of(testbed_.topology.end(active).router)->gave_up(active); },
         testbed_.topology.direction(active), "close the session after a Cease");
}

void Stage::open_sessions(const std::vector<std::uint32_t>& links) {
  for (const std::uint32_t link : links) {
    order({Signal::open, active_end(testbed_, link), {}, {}});
  }
  sync();

  for (const std::uint32_t link : links) {
    const SessionId active = active_end(testbed_, link);
    const SpeakerProcess* speaker = speaker_of(testbed_.topology.end(active).router);
    const auto decided = [&] {
      const LinkState& state = wire_.link(link);
      const auto refuses = [](const Side& side) {
        return side.notification && side.notification->code != notify::administrative_shutdown.code;
      };
      return state.established() ||
             (speaker != nullptr ? speaker->gave_up(active)
                                 : std::ranges::any_of(state.sides, refuses));
    };
    expect_after_idle(decided, testbed_.topology.direction(active), "open the session");
  }
}

// The second round shows that each router has dealt with the first.
void Stage::await_rpki() {
  for (int round = 0; round < 2; ++round) {
    if (round > 0) {
      cache_.advance();
    }
    for (const std::size_t router : rtr_clients_) {
      const std::string client = testbed_.cache_client(router);
      const auto done = [&] {
        return cache_.current(client) || cache_.left_after_injection(client);
      };
      expect_after_idle(done, routers_[router].name, "load the RPKI data");
    }
    if (!wait([this] { return cache_.current(testbed_.cache_client(routers_.size() - 1)); },
              6 * settings_.timeout)) {
      throw std::runtime_error("pathproof-speaker does not load the RPKI data");
    }
  }
}

void Stage::publish(RpkiData data, bool reset) {
  tables_ = RpkiTables(data);
  cache_.publish(std::move(data), reset);
  await_rpki();
}

// What the router makes of a bad PDU is for the checks to say, so silence is no failure here.
void Stage::inject(const SendPdu& step) {
  if (occupants_[step.router] == nullptr) {
    return;
  }
  const std::string client = testbed_.cache_client(step.router);
  const auto record = step.record ? std::optional(keys_.resolve(*step.record)) : std::nullopt;
  cache_.inject(client, [step, record, profile = scenario_.profile](std::uint8_t version,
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
  });

  const auto left = [&] { return cache_.left_after_injection(client); };
  const auto reported = [&] { return !wire_.rtr(client).errors.empty(); };
  const auto answered = [&] { return cache_.current(client) || left() || reported(); };
  expect(answered, routers_[step.router].name, "ask the cache for its news");
  cache_.advance();
  wait(answered, patience());
  if (reported()) {
    wait(left, builtin_ ? patience() : lag());
  }
}

void Stage::stop() {
  for (const auto& [router, daemon] : daemons_) {
    daemon->stop();
  }
}

bool Stage::is_real(std::size_t router) const {
  return router < occupants_.size() && occupants_[router] != nullptr &&
         !occupants_[router]->manifest.builtin();
}

SpeakerProcess* Stage::speaker_of(std::size_t router) const {
  if (is_real(router)) {
    return nullptr;
  }
  return testbed_.is_target[router] ? builtin_.get() : simulated_.get();
}

const RouterConfig& Stage::router_at(SessionId id) const {
  return routers_.at(testbed_.topology.end(id).router);
}

const SessionConfig& Stage::session(SessionId id) const {
  return *std::ranges::find(router_at(id).sessions, id, &SessionConfig::id);
}

Adjacency Stage::adjacency(SessionId id) const {
  const Peering& own = testbed_.topology.end(id).peering;
  if (const auto agreed = wire_.negotiated(id)) {
    return {own, *agreed};
  }
  const Peering& other = testbed_.topology.end(id.twin()).peering;
  return {own, negotiate(make_open(own, other.remote_as, 1), make_open(other, own.remote_as, 2),
                         own.profile)};
}

Duration Stage::longest(Duration Manifest::* time) const {
  return std::max(settings_.target.manifest.*time,
                  settings_.partner ? settings_.partner->manifest.*time : Duration());
}

std::vector<int> Stage::target_process_groups() const {
  if (builtin_) {
    return {builtin_->process().pid()};
  }
  std::vector<int> groups;
  for (const auto& [router, daemon] : daemons_) {
    std::ranges::copy(daemon->process_groups(), std::back_inserter(groups));
  }
  return groups;
}

std::map<std::string, std::string> Stage::records() {
  std::map<std::string, std::string> files;
  if (simulated_) {
    files["simulated.log"] = simulated_->log().text();
  }
  if (builtin_) {
    SpeakerConfig shown = builtin_config_;
    for (RouterConfig& router : shown.routers) {
      router.private_keys.clear();
    }
    files["builtin.log"] = builtin_->log().text();
    files["builtin.json"] = write_config(shown);
  }
  for (const auto& [router, daemon] : daemons_) {
    files[fmt::format("router-{}/output.log", routers_[router].name)] = daemon->log().text();
  }
  return files;
}

std::vector<std::string> Stage::configuration_files() const {
  std::vector<std::string> names;
  for (const auto& [router, daemon] : daemons_) {
    for (const std::string& file : daemon->files()) {
      names.push_back(fmt::format("router-{}/{}", routers_[router].name, file));
    }
  }
  return names;
}

std::string Stage::target_log() {
  std::string text = builtin_ ? builtin_->log().text() : "";
  for (const auto& [router, daemon] : daemons_) {
    text += occupants_[router] == &settings_.target || daemon->death() ? daemon->log().text() : "";
  }
  return text;
}

}  // namespace pathproof
