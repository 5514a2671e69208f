// Carries out a scenario's actions in a lab. Each returns once the routers have been given what
// it asks, which is before they have converged.
#pragma once

#include "harness/run/cache_driver.h"

namespace pathproof {

class LabDriver {
 public:
  LabDriver(Lab& lab, WireMonitor& monitor, Waiter& waiter)
      : lab_(lab), monitor_(monitor), waiter_(waiter), cache_(lab, waiter) {}

  // Starts the routers of a lab that is built, loads the RPKI data and opens the sessions.
  void start();

  // Any action, with its place marked in the trace. For a check there is only the mark.
  void perform_step(const Step& step);

  void perform(const Announce& step);
  void perform(const Withdraw& step);
  void perform(const Send& step);
  void perform(const SetSession& step);
  void perform(const RequestRefresh& step);
  void perform(const Wait& step);
  void perform(const Reconfigure& step);
  void perform(const CacheStep auto& step) { cache_.perform(step); }
  void publish(RpkiData data, bool reset) { cache_.publish(std::move(data), reset); }

 private:
  void require_ready(const Implementation* unready);
  void end_session(std::uint32_t link, Ending how);
  void open_sessions(const std::vector<std::uint32_t>& links);

  Lab& lab_;
  WireMonitor& monitor_;
  Waiter& waiter_;
  CacheDriver cache_;
  std::map<std::uint32_t, unsigned> flaps_;  // By link.
};

}  // namespace pathproof
