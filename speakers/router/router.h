// A BGP router: its sessions, its RIBs, and the decision process that joins them.
#pragma once

#include "speakers/router/policy.h"
#include "speakers/router/update_queue.h"

namespace pathproof {

class Router {
 public:
  Router(const RouterContext& context, RouterConfig config);
  Router(const Router&) = delete;
  Router& operator=(const Router&) = delete;

  [[nodiscard]] const RouterConfig& config() const { return config_; }
  Session& session(SessionId id) { return *neighbours_.at(id).session; }

  // See Signal for what these do.
  void originate(SessionId to, const Prefix& prefix);
  void advertise(SessionId to, const Prefix& prefix, Bytes update);
  void retract(SessionId to, const Prefix& prefix);

  void revalidate();

 private:
  struct Neighbour {
    std::unique_ptr<Session> session;
    std::unique_ptr<UpdateQueue> queue;
    std::set<Prefix> originated;
    std::map<Prefix, Bytes> stand_ins;
    std::multimap<Prefix, Timer> phases;  // Of the routes that it sent.
    std::set<Prefix> stale;               // Its routes that are kept through its restart.
    std::unique_ptr<Timer> restart_timer;

    // Whether what the RIB has for the prefix is what it is to be sent.
    [[nodiscard]] bool takes(const Prefix& prefix) const;
  };

  struct Destination {
    std::vector<std::shared_ptr<Route>> routes;  // One for each source.
    std::shared_ptr<Route> best;
    std::vector<const Session*> advertised_to;
  };

  void listen();
  void on_established(Session& session);
  void on_update(Session& session, ByteView message);
  void on_lost(Session& session);
  void on_refresh(Session& session, ByteView message);
  void send_table(Neighbour& neighbour, Families families, Occasion occasion);
  void ask_for_refresh(Session& session) const;

  // Graceful restart, as the Receiving Speaker (RFC 4724 §4.2)
  Families await_restart(Neighbour& neighbour);  // Returns the families whose routes are kept.
  void end_restart(Neighbour& neighbour);
  void remove_stale(Neighbour& neighbour, Family family);

  // `route` is null if the rules leave nothing of the arrival.
  void receive(Neighbour& from, const Prefix& prefix, const Arrival& arrival,
               std::shared_ptr<Route> route);
  void treat(Session& from, const Prefix& prefix, const std::shared_ptr<Route>& route, bool kept,
             Treatment treatment);
  void log_received(const Session& from, const Prefix& prefix, const Arrival& arrival) const;

  bool judge_again(const Prefix& prefix, Destination& destination);  // True if a verdict changed.
  void revalidate_at_egress(Neighbour& neighbour);

  [[nodiscard]] const Route* held_route(const Prefix& prefix, const Session& from) const;
  void replace(const Prefix& prefix, const Session* from, std::shared_ptr<Route> route);
  void decide(const Prefix& prefix, Destination& destination);
  [[nodiscard]] std::optional<Bytes> update_for(const Prefix& prefix,
                                                const Destination& destination,
                                                const Neighbour& neighbour,
                                                Occasion occasion = Occasion::change) const;
  void update_neighbour(const Prefix& prefix, Destination& destination, Neighbour& neighbour,
                        Occasion occasion = Occasion::change);

  const RouterContext& context_;
  const Behaviour& behaviour_;
  RouterConfig config_;
  Policy policy_;
  std::map<SessionId, Neighbour> neighbours_;
  std::map<Prefix, Destination> rib_;
  std::vector<std::unique_ptr<Listener>> listeners_;
};

}  // namespace pathproof
