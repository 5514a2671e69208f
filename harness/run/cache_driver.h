// Carries out the cache's steps, and waits until the routers have taken them in.
#pragma once

#include "harness/run/waiter.h"

namespace pathproof {

class CacheDriver {
 public:
  CacheDriver(Lab& lab, const WireMonitor& monitor, Waiter& waiter)
      : lab_(lab), monitor_(monitor), waiter_(waiter) {}

  // Once the routers run, and before their sessions open.
  void start();
  void await_restarted_routers();

  void perform(const UpdateRpki& step);
  void perform(const SendPdu& step);
  void publish(RpkiData data, bool reset);

 private:
  void await_cache_load(std::size_t router, const std::function<bool()>& done);
  void await_rpki();

  Lab& lab_;
  const WireMonitor& monitor_;
  Waiter& waiter_;
};

}  // namespace pathproof
