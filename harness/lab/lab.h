// What is there while a scenario runs: the network, the cache, the routers, and the record of the
// wire. Nothing here waits for the routers to converge; harness/run does that.
#pragma once

#include <deque>

#include "harness/lab/installation.h"
#include "harness/lab/lab_clock.h"
#include "harness/lab/link_capture.h"
#include "harness/lab/router_plan.h"
#include "harness/lab/rtr_cache.h"
#include "harness/lab/speaker_process.h"
#include "harness/lab/work_folder.h"
#include "speakers/rules/rpki_tables.h"

namespace pathproof {

// What a lab is built from. All that it refers to must outlive the lab.
struct LabPlan {
  const Scenario& scenario;
  const Catalogue& catalogue;
  const Installation& installation;
  const Target& target;
  std::vector<const Target*> occupants;  // By router; null for a simulated one.
  LabKind kind = LabKind::loopback;
  std::string defect;
  std::uint64_t seed = 0;
  fs::path evidence;  // Empty if none is kept.
  Debugging debugging;
};

class Lab {
 public:
  // A target or its partner, with the routers that it plays.
  struct Occupant {
    const Target* target = nullptr;
    std::vector<std::size_t> routers;
    std::unique_ptr<Implementation> implementation;
  };

  // The lab as it will be with another topology.
  struct Reconfiguration {
    Testbed testbed;
    std::vector<RouterConfig> routers;
    std::set<std::size_t> changed;
  };

  explicit Lab(LabPlan plan);  // Starts nothing yet.
  Lab(const Lab&) = delete;
  Lab& operator=(const Lab&) = delete;

  // Makes the network and the cache. These throw std::runtime_error for the harness's own trouble.
  void build();
  // Starts the routers, or restarts those that change. They return what was not ready in time.
  const Implementation* start_routers(Duration patience);
  const Implementation* reconfigure(Reconfiguration next, Duration patience);
  // Ends the targets, and gives them time to write what they have to.
  void stop();
  [[nodiscard]] Reconfiguration plan_for(const Topology& topology);

  // To whoever has this session. What is originated or advertised survives a restart.
  void order(const ControlFrame& order);
  void repeat_orders_for(const std::set<std::size_t>& routers);
  void set_shut(std::uint32_t link, bool shut);
  // To each client's first cache.
  void publish(RpkiData data, const Publication& publication);

  // Throws std::runtime_error if a part of the harness itself has failed.
  void check_own_health() const;

  [[nodiscard]] const Scenario& scenario() const { return plan_.scenario; }
  [[nodiscard]] const Target& target() const { return plan_.target; }
  [[nodiscard]] const Debugging& debugging() const { return plan_.debugging; }
  [[nodiscard]] const Testbed& testbed() const { return testbed_; }
  [[nodiscard]] const Network& network() const { return network_; }
  [[nodiscard]] const std::vector<Occupant>& occupants() const { return occupants_; }
  [[nodiscard]] const RouterConfig& router(std::size_t index) const { return routers_.at(index); }
  [[nodiscard]] const RouterConfig& router_at(SessionId id) const;
  [[nodiscard]] const SessionConfig& session(SessionId id) const;
  [[nodiscard]] Implementation& implementation_at(SessionId id) const;
  // The routers under test that must have the RPKI data before a step can go on.
  [[nodiscard]] const std::set<std::size_t>& rtr_clients() const { return rtr_clients_; }
  [[nodiscard]] const RpkiData& rpki_data() const { return *rpki_history_.back(); }
  [[nodiscard]] const RpkiTables& rpki() const { return tables_; }
  [[nodiscard]] std::vector<int> target_process_groups() const;
  [[nodiscard]] std::vector<int> process_groups() const;  // With the simulated routers'.
  // That of the target, and of a partner that has died.
  [[nodiscard]] std::string target_log() const;

  EventLoop& loop() { return loop_; }
  LabClock& clock() { return clock_; }
  Trace& trace() { return trace_; }
  // A client's, in its order of preference.
  std::deque<RtrCache>& caches_of(const std::string& client) { return caches_.at(client); }
  KeyStore& keys() { return keys_; }
  SpeakerProcess& simulated() { return *simulated_; }

  // Writes the capture, the RPKI data, and each router's files. Returns their names.
  std::vector<std::string> save_evidence();

 private:
  void build_network();
  std::vector<RouterConfig> routers_for(const Testbed& testbed);
  [[nodiscard]] bool held_by_debugger() const;
  Endpoint serve_cache(const std::string& client, const std::string& netns,
                       const Manifest* manifest, CacheRank rank = CacheRank::first);
  // Port 0 if the scenario has none.
  Endpoint serve_second_cache(const std::string& client, const std::string& netns,
                              const Manifest& manifest);
  std::unique_ptr<Implementation> make_implementation(const Target& target, std::size_t router);
  const Implementation* configure(const std::set<std::size_t>& changed, Duration patience);

  LabPlan plan_;
  KeyStore keys_;
  Testbed testbed_;
  std::vector<RouterConfig> routers_;

  EventLoop loop_;
  LabClock clock_;
  Trace trace_;
  Network network_;
  std::vector<RtrCache::Data> rpki_history_;
  std::map<std::string, std::deque<RtrCache>> caches_;
  RpkiTables tables_;

  std::optional<WorkFolder> work_folder_;
  std::unique_ptr<SpeakerProcess> simulated_;
  std::vector<Occupant> occupants_;
  std::vector<Implementation*> implementations_;  // By router.
  std::vector<std::unique_ptr<LinkCapture>> captures_;
  std::set<std::size_t> rtr_clients_;
  std::vector<ControlFrame> standing_orders_;
};

}  // namespace pathproof
