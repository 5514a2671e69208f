#include "harness/lab/lab.h"

#include "harness/files/output.h"
#include "harness/formats/pcapng.h"
#include "harness/formats/rpki_json.h"
#include "harness/lab/daemon.h"
#include "harness/lab/external_router.h"
#include "harness/lab/isolation.h"
#include "harness/lab/rpki_plan.h"
#include "harness/lab/rpki_use.h"

namespace pathproof {
namespace {

// For a whole trace, of which the simulated routers' part can be large.
constexpr std::size_t max_events = 2'000'000;

std::vector<Prefix> originated_by(const Scenario& scenario, std::size_t router) {
  std::set<Prefix> prefixes;
  for (const Announce* announce : scenario.steps_of<Announce>()) {
    if (scenario.topology->end(announce->sessions.at(0)).router == router) {
      prefixes.insert(announce->prefix);
    }
  }
  return {prefixes.begin(), prefixes.end()};
}

}  // namespace

Lab::Lab(LabPlan plan)
    : plan_(std::move(plan)),
      keys_(plan_.seed),
      testbed_(make_testbed(scenario(), *scenario().topology, plan_.occupants)),
      clock_(loop_, plan_.debugging.may_stop_target() ? [this] { return held_by_debugger(); }
                                                      : std::function<bool()>()),
      rpki_history_{std::make_shared<RpkiData>(initial_rpki(scenario(), plan_.occupants, keys_))},
      tables_(rpki_data()) {}

void Lab::build() {
  build_network();
  routers_ = routers_for(testbed_);
  simulated_ = std::make_unique<SpeakerProcess>(
      loop_, "simulated", plan_.installation.speaker,
      SpeakerConfig{.profile = scenario().profile,
                    .cache = serve_cache(Testbed::simulated_cache_client, {}, nullptr)},
      trace_);
  implementations_.assign(routers_.size(), simulated_.get());

  for (std::size_t router = 0; router < plan_.occupants.size(); ++router) {
    const Target* target = plan_.occupants[router];
    if (target == nullptr) {
      continue;
    }
    // The routers that share a session with the cache are those of one process.
    if (testbed_.shared_cache_client.value_or(router) == router) {
      occupants_.push_back({target, {}, make_implementation(*target, router)});
    }
    occupants_.back().routers.push_back(router);
    implementations_[router] = occupants_.back().implementation.get();
  }

  for (std::uint32_t link = 0; link < testbed_.topology.links.size(); ++link) {
    const SessionId near{link, 0};
    if (!implementation_at(near).takes_orders() && !implementation_at(near.twin()).takes_orders()) {
      const Connection connection{link,
                                  {router_at(near).name, router_at(near.twin()).name},
                                  {session(near).local, session(near).remote}};
      captures_.push_back(std::make_unique<LinkCapture>(
          loop_, trace_, connection, session(near).netns, network_.links[link][0].interface));
    }
  }
}

void Lab::build_network() {
  const Wiring wiring = wiring_of(scenario(), testbed_);
  raise_file_limit(wiring);
  if (const auto& external = plan_.target.manifest.external) {
    const auto router = std::ranges::find(plan_.occupants, &plan_.target) - plan_.occupants.begin();
    network_ = external_network(wiring, static_cast<std::size_t>(router), *external);
  } else if (plan_.kind == LabKind::mininet) {
    network_ = mininet_network(loop_, wiring, plan_.installation.mininet_script());
  } else {
    network_ = loopback_network(wiring);
  }
}

// A hold timer would end the sessions of a target that a debugger has stopped, so both ends then
// get the longest, unless the scenario sets one. A hold time of 0 would be simpler, but GoBGP
// mistakes it for a deadline.
std::vector<RouterConfig> Lab::routers_for(const Testbed& testbed) {
  std::vector<RouterConfig> routers = configure_routers(scenario(), testbed, network_, keys_);
  if (!debugging().in_debugger() && !debugging().lends_terminal()) {
    return routers;
  }
  for (RouterConfig& router : routers) {
    for (SessionConfig& session : router.sessions) {
      if (session.peering.hold_time == default_hold_time &&
          testbed.topology.end(session.id.twin()).peering.hold_time == default_hold_time) {
        session.peering.hold_time = UINT16_MAX;
      }
    }
  }
  return routers;
}

bool Lab::held_by_debugger() const {
  return std::ranges::any_of(occupants_, [](const Occupant& occupant) {
    return occupant.implementation->processes().held();
  });
}

// The cache listens on the client's own loopback, so it needs no link and nobody else can reach it.
Endpoint Lab::serve_cache(const std::string& client, const std::string& netns,
                          const Manifest* manifest, CacheRank rank) {
  CacheSetup setup{client, rank, netns, {localhost, 0}, scenario().profile};
  if (manifest != nullptr) {
    setup.local = manifest->external ? manifest->external->cache : setup.local;
    setup.plan = scenario().cache;
    setup.polled = !manifest->rtr_notify;
    setup.refresh = manifest->rtr_refresh;
  }
  // An external router's second cache is on the next port.
  if (rank == CacheRank::second) {
    setup.local.port += setup.local.port == 0 ? 0 : 1;
    setup.plan.state = CacheState::up;
    setup.plan.session_id.reset();
  }
  return caches_[client].emplace_back(loop_, trace_, setup, rpki_history_.back()).endpoint();
}

Endpoint Lab::serve_second_cache(const std::string& client, const std::string& netns,
                                 const Manifest& manifest) {
  return scenario().cache.has_second ? serve_cache(client, netns, &manifest, CacheRank::second)
                                     : Endpoint();
}

std::unique_ptr<Implementation> Lab::make_implementation(const Target& target, std::size_t router) {
  const Manifest& manifest = target.manifest;
  const std::string& name = routers_[router].name;
  const RpkiUse use = rpki_use(scenario(), plan_.catalogue, testbed_, manifest, router);
  if (use.any) {
    rtr_clients_.insert(router);
  }

  if (manifest.builtin()) {
    const SpeakerConfig config{.profile = scenario().profile,
                               .cache = serve_cache(name, {}, &manifest),
                               .second_cache = serve_second_cache(name, {}, manifest),
                               .defect = plan_.defect};
    return std::make_unique<SpeakerProcess>(loop_, manifest.name, plan_.installation.speaker,
                                            config, trace_, debugging());
  }

  const fs::path evidence = plan_.evidence.empty() ? fs::path() : fs::absolute(plan_.evidence);
  TemplateValues values = target.values();
  values.router = routers_[router];
  if (!manifest.external && !work_folder_) {
    work_folder_.emplace(plan_.kind, std::vector<fs::path>{evidence, target.program, manifest.path,
                                                           plan_.installation.speaker});
  }
  values.dir = work_folder_ ? work_folder_->path() / name : evidence / RouterFolder::name_for(name);
  values.markers = testbed_.markers;
  values.can_mount = has_own_mounts();
  values.cache = serve_cache(name, network_.netns[router], &manifest);
  values.second_cache = serve_second_cache(name, network_.netns[router], manifest);
  values.loopback = plan_.kind == LabKind::loopback;
  values.uses_rpki = use.any;
  values.uses_aspa = use.aspa;
  values.cache_version = scenario().cache.version;
  values.public_keys = rpki_data().keys;
  values.originated = originated_by(scenario(), router);

  RouterFolder folder(manifest, std::move(values), evidence);
  if (manifest.external) {
    return std::make_unique<ExternalRouter>(loop_, *manifest.external, std::move(folder));
  }
  const Debugging unwrapped{.grace = debugging().grace};
  return std::make_unique<Daemon>(loop_, clock_, manifest, std::move(folder),
                                  network_.netns[router],
                                  &target == &plan_.target ? debugging() : unwrapped);
}

const Implementation* Lab::start_routers(Duration patience) {
  std::set<std::size_t> all;
  for (std::size_t router = 0; router < routers_.size(); ++router) {
    all.insert(router);
  }
  return configure(all, patience);
}

const Implementation* Lab::configure(const std::set<std::size_t>& changed, Duration patience) {
  std::vector<Implementation*> all{simulated_.get()};
  for (const Occupant& occupant : occupants_) {
    all.push_back(occupant.implementation.get());
  }

  for (Implementation* implementation : all) {
    std::vector<RouterConfig> own;
    bool any_changed = false;
    for (std::size_t router = 0; router < routers_.size(); ++router) {
      if (implementations_[router] == implementation) {
        own.push_back(routers_[router]);
        any_changed = any_changed || changed.contains(router);
      }
    }
    if (any_changed && !implementation->configure(std::move(own), patience)) {
      return implementation;
    }
  }
  return nullptr;
}

Lab::Reconfiguration Lab::plan_for(const Topology& topology) {
  Reconfiguration next{make_testbed(scenario(), topology, plan_.occupants)};
  next.testbed.shut_links = testbed_.shut_links;
  next.routers = routers_for(next.testbed);
  for (std::size_t router = 0; router < routers_.size(); ++router) {
    if (next.routers[router] != routers_[router]) {
      next.changed.insert(router);
    }
  }
  return next;
}

const Implementation* Lab::reconfigure(Reconfiguration next, Duration patience) {
  testbed_ = std::move(next.testbed);
  routers_ = std::move(next.routers);
  return configure(next.changed, patience);
}

void Lab::stop() {
  for (const Occupant& occupant : occupants_) {
    occupant.implementation->stop();
  }
}

void Lab::order(const ControlFrame& order) {
  if (order.signal == Signal::originate || order.signal == Signal::advertise ||
      order.signal == Signal::retract) {
    standing_orders_.push_back(order);
  }
  implementation_at(order.session).order(order);
}

void Lab::repeat_orders_for(const std::set<std::size_t>& routers) {
  for (const ControlFrame& standing : standing_orders_) {
    if (routers.contains(testbed_.topology.end(standing.session).router)) {
      implementation_at(standing.session).order(standing);
    }
  }
}

void Lab::set_shut(std::uint32_t link, bool shut) {
  if (shut) {
    testbed_.shut_links.insert(link);
  } else {
    testbed_.shut_links.erase(link);
  }
}

void Lab::publish(RpkiData data, const Publication& publication) {
  tables_ = RpkiTables(data);
  rpki_history_.push_back(std::make_shared<RpkiData>(std::move(data)));
  for (auto& [client, caches] : caches_) {
    const bool plain = client == Testbed::simulated_cache_client;
    caches.front().publish(rpki_history_.back(), plain ? Publication() : publication);
  }
}

void Lab::check_own_health() const {
  if (const auto status = simulated_ ? simulated_->death() : std::nullopt) {
    throw std::runtime_error(
        fmt::format("pathproof-speaker {}\n{}", *status, trimmed(simulated_->log().text())));
  }
  if (const auto status = network_.keeper ? network_.keeper->status() : std::nullopt) {
    throw std::runtime_error(fmt::format("Mininet {}", *status));
  }
  if (std::ranges::any_of(captures_, &LinkCapture::lossy) || trace_.events().size() > max_events) {
    throw std::runtime_error("the traffic is more than the harness can record");
  }
}

const RouterConfig& Lab::router_at(SessionId id) const {
  return routers_.at(testbed_.topology.end(id).router);
}

const SessionConfig& Lab::session(SessionId id) const {
  return *std::ranges::find(router_at(id).sessions, id, &SessionConfig::id);
}

Implementation& Lab::implementation_at(SessionId id) const {
  return *implementations_.at(testbed_.topology.end(id).router);
}

std::vector<int> Lab::target_process_groups() const {
  std::vector<int> groups;
  for (const Occupant& occupant : occupants_) {
    std::ranges::copy(occupant.implementation->processes().groups(), std::back_inserter(groups));
  }
  return groups;
}

std::vector<int> Lab::process_groups() const {
  std::vector<int> groups = target_process_groups();
  std::ranges::copy(simulated_->processes().groups(), std::back_inserter(groups));
  return groups;
}

std::string Lab::target_log() const {
  std::string text;
  for (const Occupant& occupant : occupants_) {
    if (occupant.target == &plan_.target || occupant.implementation->death()) {
      text += occupant.implementation->log().text();
    }
  }
  return text;
}

std::vector<std::string> Lab::save_evidence() {
  std::vector<std::string> names{"wire.pcapng"};
  write_file(plan_.evidence / names.back(), as_text(to_pcapng(trace_)));
  for (std::size_t i = 0; i < rpki_history_.size(); ++i) {
    names.push_back(i == 0 ? "rpki.json" : fmt::format("rpki-{}.json", i + 1));
    write_file(plan_.evidence / names.back(), to_rpki_json(*rpki_history_[i]));
  }

  for (const Occupant& occupant : occupants_) {
    std::ranges::move(occupant.implementation->save_evidence(plan_.evidence),
                      std::back_inserter(names));
  }
  if (simulated_) {
    names.push_back(simulated_->save_log(plan_.evidence));
  }
  return names;
}

}  // namespace pathproof
