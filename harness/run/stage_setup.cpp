// Building the stage, and rebuilding parts of it when a scenario reconfigures.
#include <sys/signalfd.h>

#include <csignal>
#include <numeric>

#include "harness/lab/isolation.h"
#include "harness/run/manifest_audit.h"
#include "harness/run/stage.h"

namespace pathproof {
namespace {

KeyTable all_keys(const Scenario& scenario, KeyStore& keys) {
  KeyTable table;
  for (const KeyName& name : scenario.keys) {
    const RouterKey key = keys[name].router_key(name.as);
    table[{key.as, key.ski}].emplace_back(key.spki);
  }
  return table;
}

std::vector<Prefix> originated_by(const Scenario& scenario, std::size_t router) {
  std::set<Prefix> prefixes;
  for (const Announce* announce : scenario.steps_of<Announce>()) {
    if (scenario.topology->end(announce->sessions.at(0)).router == router) {
      prefixes.insert(announce->prefix);
    }
  }
  return {prefixes.begin(), prefixes.end()};
}

// Readable once SIGTERM, which the pool keeps blocked, has come.
Descriptor termination_signal() {
  sigset_t signals;
  sigemptyset(&signals);
  sigaddset(&signals, SIGTERM);
  return Descriptor(checked(signalfd(-1, &signals, SFD_CLOEXEC), "signalfd"));
}

}  // namespace

Stage::Stage(const Job& job, const RunSettings& settings, fs::path evidence)
    : scenario_(*job.scenario),
      settings_(settings),
      evidence_(std::move(evidence)),
      occupants_(job.occupants(settings)),
      keys_(settings.seed),
      testbed_(make_testbed(scenario_, *scenario_.topology, occupants_)),
      wire_(trace_, testbed_.topology.links.size(), scenario_.profile),
      cache_(loop_, trace_, scenario_.profile, initial_rpki(scenario_, occupants_, keys_)),
      tables_(cache_.data()),
      judge_(scenario_, *settings.catalogue, settings.strict, all_keys(scenario_, keys_)) {
  trace_.listen([this](std::size_t event) { observe(event); });
}

void Stage::start() {
  termination_ = std::make_unique<Watch>(loop_, termination_signal());
  termination_->when_readable([this] { terminated_ = true; });

  build_network();
  routers_ = configure_routers(scenario_, testbed_, network_, keys_);
  start_speakers();
  for (std::size_t router = 0; router < occupants_.size(); ++router) {
    if (is_real(router)) {
      add_daemon(router);
    }
    if (occupants_[router] != nullptr && uses_rpki(router)) {
      rtr_clients_.insert(router);
    }
  }
  for (const auto& [router, daemon] : daemons_) {
    start_daemon(router);
  }
  await_rpki();

  std::vector<std::uint32_t> links(testbed_.topology.links.size());
  std::iota(links.begin(), links.end(), 0);
  open_sessions(links);
  for (const auto& [router, daemon] : daemons_) {
    for (const Finding& finding : audit_manifest(occupants_[router]->manifest, routers_[router],
                                                 wire_, scenario_.rtr_version)) {
      judge_.add(finding);
    }
  }
}

void Stage::build_network() {
  const Wiring wiring = wiring_of(scenario_, testbed_);
  raise_file_limit(wiring);
  if (const auto& external = settings_.target.manifest.external) {
    const auto router = std::ranges::find(occupants_, &settings_.target) - occupants_.begin();
    network_ = external_network(wiring, static_cast<std::size_t>(router), *external);
  } else if (settings_.lab == LabKind::mininet) {
    network_ = mininet_network(loop_, wiring, settings_.installation.mininet_script());
  } else {
    network_ = loopback_network(wiring);
  }

  for (std::uint32_t link = 0; link < wiring.links.size(); ++link) {
    const auto [one, other] = wiring.links[link];
    if (is_real(one) && is_real(other)) {
      const auto& [near, far] = network_.links[link];
      const Connection connection{
          link,
          {testbed_.topology.routers[one].name, testbed_.topology.routers[other].name},
          {near.endpoint, far.endpoint}};
      captures_.push_back(std::make_unique<LinkCapture>(loop_, trace_, connection,
                                                        network_.netns[one], near.interface));
    }
  }
}

// The cache listens on the client's own loopback, so it needs no link and nobody else can reach it.
Endpoint Stage::serve_cache(const std::string& client, const std::string& netns,
                            const Manifest* manifest) {
  Endpoint local{localhost, 0};
  RtrTerms terms;
  if (manifest != nullptr) {
    terms = {scenario_.rtr_version, manifest->rtr_notify, manifest->rtr_refresh};
    local = manifest->external ? manifest->external->cache : local;
  }
  Descriptor listening = listening_socket(netns, local);
  local = local_endpoint(listening.get());
  cache_.serve(client, std::move(listening), terms);
  return local;
}

void Stage::start_speakers() {
  const fs::path& program = settings_.installation.speaker;
  simulated_ = std::make_unique<SpeakerProcess>(loop_, program, trace_);
  simulated_config_ = {
      scenario_.profile, {}, serve_cache(testbed_.cache_client(routers_.size() - 1), {}, nullptr)};

  if (settings_.target.manifest.builtin()) {
    const std::string first = testbed_.cache_client(scenario_.routers_under_test().at(0));
    builtin_ = std::make_unique<SpeakerProcess>(loop_, program, trace_);
    builtin_config_ = {scenario_.profile,
                       {},
                       serve_cache(first, {}, &settings_.target.manifest),
                       settings_.defect};
  }
  configure_speakers();
}

void Stage::configure_speakers() {
  simulated_config_.routers.clear();
  builtin_config_.routers.clear();
  for (std::size_t router = 0; router < routers_.size(); ++router) {
    if (!is_real(router)) {
      (testbed_.is_target[router] ? builtin_config_ : simulated_config_)
          .routers.push_back(routers_[router]);
    }
  }

  simulated_->configure(simulated_config_);
  if (builtin_) {
    builtin_->configure(builtin_config_);
  }
}

// A load has its ASPA verdicts checked wherever the target gives them.
Features Stage::features_used(std::size_t router) const {
  Features used = needs_of(scenario_, router, *settings_.catalogue);
  if (occupants_[router]->manifest.has(Feature::aspa) &&
      std::ranges::any_of(scenario_.steps_of<Check>(),
                          [](const Check* check) { return check->load.has_value(); })) {
    used.insert(Feature::aspa);
  }
  return used;
}

// A router that has nothing to validate is not kept waiting for the cache.
bool Stage::uses_rpki(std::size_t router) const {
  const Features needs = features_used(router);
  constexpr std::array validating{Feature::rtr,    Feature::rtr_1, Feature::rtr_2,
                                  Feature::origin, Feature::aspa,  Feature::aspa_11};
  return occupants_[router]->manifest.has(Feature::rtr) &&
         (!is_real(router) || testbed_.topology.routers[router].bgpsec ||
          std::ranges::any_of(validating,
                              [&](Feature feature) { return needs.contains(feature); }));
}

void Stage::add_daemon(std::size_t router) {
  const Target& target = *occupants_[router];
  const std::string& name = routers_[router].name;
  const fs::path evidence =
      evidence_.empty() ? evidence_ : fs::absolute(evidence_ / ("router-" + name));

  TemplateValues values = target.values();
  values.dir = settings_.lab == LabKind::mininet ? fs::path(lab_folder) / name : evidence;
  values.cache = serve_cache(name, network_.netns[router], &target.manifest);
  values.uses_rpki = uses_rpki(router);
  const Features needs = features_used(router);
  values.uses_aspa = needs.contains(Feature::aspa) || needs.contains(Feature::aspa_11);
  values.cache_version = scenario_.rtr_version;
  values.originated = originated_by(scenario_, router);
  daemons_[router] =
      std::make_unique<Daemon>(loop_, target, std::move(values), network_.netns[router], evidence);
}

void Stage::start_daemon(std::size_t router) {
  if (!daemons_.at(router)->start(routers_[router], settings_.timeout)) {
    check_health();
    throw TargetFailure("silence", routers_[router].name,
                        "the target did not listen on its ready-port");
  }
}

// Only the routers whose configuration changes are restarted.
void Stage::reconfigure(const Topology& topology) {
  Testbed next = make_testbed(scenario_, topology, occupants_);
  next.links_that_may_be_down = testbed_.links_that_may_be_down;
  std::vector<RouterConfig> configs = configure_routers(scenario_, next, network_, keys_);

  std::set<std::size_t> changed;
  std::set<std::uint32_t> links;
  for (std::size_t router = 0; router < configs.size(); ++router) {
    if (configs[router] != routers_[router]) {
      changed.insert(router);
      for (const SessionId id : testbed_.topology.sessions_of(router)) {
        links.insert(id.link);
      }
    }
  }
  std::erase_if(links, [this](std::uint32_t link) { return shut_links_.contains(link); });
  for (const std::uint32_t link : links) {
    if (!is_real(testbed_.topology.end(active_end(testbed_, link)).router)) {
      set_session(link, false);
      shut_links_.erase(link);
    }
  }

  testbed_ = std::move(next);
  routers_ = std::move(configs);
  configure_speakers();
  for (const std::size_t router : changed) {
    if (is_real(router)) {
      start_daemon(router);
    }
  }
  cache_.advance();
  await_rpki();

  for (const ControlFrame& standing : standing_orders_) {
    const std::size_t router = testbed_.topology.end(standing.session).router;
    if (changed.contains(router) && !is_real(router)) {
      speaker_of(router)->order(standing);
    }
  }
  open_sessions({links.begin(), links.end()});
}

}  // namespace pathproof
