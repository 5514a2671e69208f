// Carries out the cache's steps, and waits until the routers have taken them in.
//
// A router that does not fetch plain news from a cache that is up ends the scenario. What it makes
// of anything else is for the checks to say, so there its silence only ends the wait.
#pragma once

#include "harness/run/waiter.h"

namespace pathproof {

class CacheDriver {
 public:
  CacheDriver(Lab& lab, Waiter& waiter) : lab_(lab), waiter_(waiter) {}

  // Once the routers run, and before their sessions open.
  void start();
  void await_restarted_routers();

  void perform(const UpdateRpki& step);
  void perform(const SendPdu& step);
  void perform(const SetCache& step);
  void publish(RpkiData data, bool reset);

 private:
  void await_from(std::size_t router, const Waiter::Condition& done, const std::string& what);
  void await_all_loads();
  void await_simulated_routers();
  void await_reaction(RtrCache& cache);
  bool allow_for_timers(const RtrCache& cache, const Waiter::Condition& done, bool polls = false);
  void advance_all();
  std::deque<RtrCache>& caches_of(std::size_t router);
  RtrCache& cache_of(std::size_t router, CacheRank rank) {
    return caches_of(router).at(code(rank));
  }

  Lab& lab_;
  Waiter& waiter_;
};

}  // namespace pathproof
