#include "harness/run/cache_driver.h"

#include "harness/lab/rpki_plan.h"

namespace pathproof {
namespace {

bool has_reacted(const RtrCache& cache) {
  return cache.current() || cache.left_after_injection() || cache.objected();
}

}  // namespace

void CacheDriver::start() {
  for (const std::size_t router : lab_.rtr_clients()) {
    await_first_query(router);
  }
  await_all_loads();
}

void CacheDriver::await_restarted_routers() {
  for (auto& [client, cache] : lab_.caches()) {
    cache.advance();
  }
  await_all_loads();
}

void CacheDriver::publish(RpkiData data, bool reset) {
  lab_.publish(std::move(data), {.reset = reset});
  await_all_loads();
}

void CacheDriver::perform(const UpdateRpki& step) {
  const Publication& how = step.publication;
  lab_.publish(edited(lab_.rpki_data(), step.edits, lab_.keys()), how);
  if (how.notify && !how.unfinished) {
    await_all_loads();
    return;
  }

  for (const std::size_t router : lab_.rtr_clients()) {
    const RtrCache& cache = cache_of(router);
    if (cache.state() == CacheState::up) {
      allow_for_timers(cache, [&] { return cache.current() || cache.kept_waiting(); }, !how.notify);
    }
  }
  await_simulated_routers();
}

void CacheDriver::perform(const SendPdu& step) {
  if (!lab_.testbed().is_target[step.router]) {
    return;
  }
  RtrCache& cache = cache_of(step.router);
  cache.inject(
      {step, step.record ? std::optional(lab_.keys().resolve(*step.record)) : std::nullopt});
  if (step.queued || cache.state() != CacheState::up) {
    return;
  }

  cache.advance();
  waiter_.expect([&] { return has_reacted(cache); }, lab_.router(step.router).name,
                 "ask the cache for its news");
  await_reaction(cache);
}

void CacheDriver::perform(const SetCache& step) {
  for (const std::size_t router : lab_.rtr_clients()) {
    cache_of(router).set(step);
  }
  for (const std::size_t router : lab_.rtr_clients()) {
    RtrCache& cache = cache_of(router);
    const auto put_off = [&] { return cache.kept_waiting() || cache.turned_away(); };
    if (step.state == CacheState::silent || step.state == CacheState::no_data) {
      allow_for_timers(cache, put_off);
    } else if (step.state == CacheState::up &&
               allow_for_timers(cache, [&] { return has_reacted(cache); })) {
      await_reaction(cache);
    }
  }
}

// A router that asks for the next serial has dealt with the last response.
void CacheDriver::await_reaction(RtrCache& cache) {
  cache.advance();
  waiter_.wait([&] { return has_reacted(cache); }, waiter_.patience());
}

bool CacheDriver::allow_for_timers(const RtrCache& cache, const Waiter::Condition& done,
                                   bool polls) {
  const RtrIntervals intervals = cache.intervals();
  const std::chrono::seconds retry(intervals.retry);
  const std::chrono::seconds refresh(polls || cache.polled() ? intervals.refresh : 0);
  return waiter_.wait(done, waiter_.patience() + waiter_.lag() + retry + refresh);
}

// So that the next step finds the router waiting, however long it takes to start.
void CacheDriver::await_first_query(std::size_t router) {
  const RtrCache& cache = cache_of(router);
  if (cache.state() == CacheState::silent || cache.state() == CacheState::no_data) {
    await_load(router);
  }
}

// RFC 8210 §7 lets a router give up on a cache that has only an older version.
void CacheDriver::await_load(std::size_t router) {
  const RtrCache& cache = cache_of(router);
  const std::string& name = lab_.router(router).name;
  const bool up = cache.state() == CacheState::up;
  const auto done = [&] {
    return up ? cache.current() || cache.left_after_injection()
              : cache.kept_waiting() || cache.turned_away();
  };

  try {
    waiter_.expect_after_idle(done, name, up ? "load the RPKI data" : "ask the cache");
  } catch (const TargetFailure& failure) {
    if (failure.finding().kind != "silence" || !cache.wants_newer_version()) {
      throw;
    }
    throw TargetFailure("rtr-version", name,
                        fmt::format("the target does not fall back to RTR version {}",
                                    lab_.scenario().cache.version),
                        Outcome::unsupported);
  }
}

// The second round shows that each router has dealt with the first.
void CacheDriver::await_all_loads() {
  const auto await_round = [this] {
    for (const std::size_t router : lab_.rtr_clients()) {
      if (cache_of(router).state() == CacheState::up) {
        await_load(router);
      }
    }
  };

  await_round();
  for (const std::size_t router : lab_.rtr_clients()) {
    cache_of(router).advance();
  }
  await_round();
  await_simulated_routers();
}

void CacheDriver::await_simulated_routers() {
  RtrCache& cache = lab_.caches().at(Testbed::simulated_cache_client);
  const auto await_round = [&] {
    if (!waiter_.wait([&] { return cache.current(); }, 6 * waiter_.timeout())) {
      throw std::runtime_error("pathproof-speaker does not load the RPKI data");
    }
  };

  await_round();
  cache.advance();
  await_round();
}

RtrCache& CacheDriver::cache_of(std::size_t router) {
  return lab_.caches().at(lab_.testbed().cache_client(router));
}

}  // namespace pathproof
