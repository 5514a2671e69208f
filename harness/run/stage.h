// A scenario's lab while it runs: the network, the cache, the routers, and the record of the wire.
#pragma once

#include "harness/judge/judge.h"
#include "harness/lab/daemon.h"
#include "harness/lab/link_capture.h"
#include "harness/lab/rtr_cache.h"
#include "harness/lab/speaker_process.h"
#include "harness/run/router_plan.h"
#include "harness/run/rpki_plan.h"

namespace pathproof {

// What a target may send and log in one scenario.
constexpr std::size_t max_target_octets = 64 * mebibyte;
constexpr std::size_t max_target_messages = 250'000;

// The target did something that ends the scenario. Any other exception is the harness's own.
class TargetFailure : public std::runtime_error {
 public:
  TargetFailure(std::string kind, std::string subject, const std::string& text)
      : std::runtime_error(text), kind_(std::move(kind)), subject_(std::move(subject)) {}
  [[nodiscard]] Finding finding() const { return {kind_, Outcome::fail, subject_, what(), {}, {}}; }

 private:
  std::string kind_;
  std::string subject_;
};

class Stage {
 public:
  // Starts nothing yet.
  Stage(const Job& job, const RunSettings& settings, fs::path evidence);
  Stage(const Stage&) = delete;
  Stage& operator=(const Stage&) = delete;

  // Each of these returns once the routers have done what it asks.
  void start();
  void set_session(std::uint32_t link, bool up);
  void publish(RpkiData data, bool reset);
  void inject(const SendPdu& step);
  void reconfigure(const Topology& topology);
  // Runs the tear-down commands of an external target.
  void stop();

  // To the speaker that has this session. A real router takes no orders.
  void order(const ControlFrame& order);
  // Until nothing is in flight between simulated routers.
  void sync();

  // Handles events until `done` holds; false if the time runs out. Throws if a process dies or a
  // limit is passed.
  bool wait(const std::function<bool()>& done, Duration limit);
  // Like wait, with the run's timeout. If that runs out, the target has failed to do `what`.
  void expect(const std::function<bool()>& done, const std::string& subject,
              const std::string& what);
  // The same, with time added for a target that idles before it accepts a session.
  void expect_after_idle(const std::function<bool()>& done, const std::string& subject,
                         const std::string& what);

  // A crash first shows as a lost session. This waits for the exit, and throws if there is one.
  void rule_out_crash();

  [[nodiscard]] const Scenario& scenario() const { return scenario_; }
  [[nodiscard]] const RunSettings& settings() const { return settings_; }
  [[nodiscard]] const Testbed& testbed() const { return testbed_; }
  [[nodiscard]] const WireState& wire() const { return wire_; }
  [[nodiscard]] Snapshot snapshot() const { return {testbed_, wire_, tables_}; }
  [[nodiscard]] const RpkiData& rpki() const { return cache_.data(); }
  [[nodiscard]] const RouterConfig& router_at(SessionId id) const;
  [[nodiscard]] const SessionConfig& session(SessionId id) const;
  // As negotiated; for a session that is down, as it is meant to be.
  [[nodiscard]] Adjacency adjacency(SessionId id) const;
  [[nodiscard]] Duration lag() const { return longest(&Manifest::lag); }
  [[nodiscard]] std::vector<int> target_process_groups() const;
  EventLoop& loop() { return loop_; }
  KeyStore& keys() { return keys_; }
  Judge& judge() { return judge_; }

  // By file name: the logs, and the built-in target's configuration.
  std::map<std::string, std::string> records();
  std::string target_log();
  // Those that the daemons have written to the evidence folder.
  [[nodiscard]] std::vector<std::string> configuration_files() const;

 private:
  void observe(std::size_t event);
  void check_health();
  [[nodiscard]] bool is_real(std::size_t router) const;
  [[nodiscard]] SpeakerProcess* speaker_of(std::size_t router) const;
  [[nodiscard]] Features features_used(std::size_t router) const;
  [[nodiscard]] bool uses_rpki(std::size_t router) const;
  [[nodiscard]] Duration patience() const;
  [[nodiscard]] Duration longest(Duration Manifest::* time) const;

  void build_network();
  Endpoint serve_cache(const std::string& client, const std::string& netns,
                       const Manifest* manifest);
  void start_speakers();
  void configure_speakers();
  void add_daemon(std::size_t router);
  void start_daemon(std::size_t router);
  void await_rpki();
  void open_sessions(const std::vector<std::uint32_t>& links);

  const Scenario& scenario_;
  const RunSettings& settings_;
  fs::path evidence_;
  std::vector<const Target*> occupants_;
  KeyStore keys_;
  Testbed testbed_;
  std::vector<RouterConfig> routers_;

  EventLoop loop_;
  Trace trace_;
  WireState wire_;
  Network network_;
  RtrCache cache_;
  RpkiTables tables_;
  Judge judge_;

  SpeakerConfig simulated_config_;
  SpeakerConfig builtin_config_;
  std::unique_ptr<SpeakerProcess> simulated_;
  std::unique_ptr<SpeakerProcess> builtin_;
  std::map<std::size_t, std::unique_ptr<Daemon>> daemons_;
  std::vector<std::unique_ptr<LinkCapture>> captures_;
  std::unique_ptr<Watch> termination_;

  std::set<std::size_t> rtr_clients_;  // The routers whose RTR we wait for.
  std::vector<ControlFrame> standing_orders_;
  std::set<std::uint32_t> shut_links_;
  std::size_t target_octets_ = 0;
  std::size_t target_messages_ = 0;
  bool terminated_ = false;
};

}  // namespace pathproof
