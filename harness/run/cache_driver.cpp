#include "harness/run/cache_driver.h"

#include "harness/lab/rpki_plan.h"

namespace pathproof {
namespace {

bool has_reacted(const RtrCache& cache) {
  return cache.current() || cache.left_after_injection() || cache.objected();
}

bool has_been_put_off(const RtrCache& cache) {
  return cache.kept_waiting() || cache.turned_away();
}

bool is_up(const RtrCache& cache) {
  return cache.state() == CacheState::up;
}

bool puts_off(const RtrCache& cache) {
  return cache.state() == CacheState::silent || cache.state() == CacheState::no_data;
}

// A router may use one of its caches, or both (RFC 8210 §10). Whether it turns to the second when
// the first is not up is for a check to say.
bool has_loaded(const std::deque<RtrCache>& caches) {
  const auto served = [](const RtrCache& cache) {
    return cache.current() || cache.left_after_injection();
  };
  const auto behind = [&](const RtrCache& cache) {
    return is_up(cache) && cache.in_use() && !served(cache);
  };
  return std::ranges::none_of(caches, behind) &&
         (!is_up(caches.front()) || std::ranges::any_of(caches, served));
}

}  // namespace

// The first step must find the router waiting, however long it takes to start.
void CacheDriver::start() {
  for (const std::size_t router : lab_.rtr_clients()) {
    if (const RtrCache& cache = caches_of(router).front(); puts_off(cache)) {
      await_from(router, [&] { return has_been_put_off(cache); }, "ask the cache");
    }
  }
  await_all_loads();
}

void CacheDriver::await_restarted_routers() {
  advance_all();
  await_all_loads();
}

void CacheDriver::publish(RpkiData data, bool reset) {
  lab_.publish(std::move(data), {.reset = reset});
  await_all_loads();
}

void CacheDriver::perform(const UpdateRpki& step) {
  const Publication& how = step.publication;
  if (step.only != CacheRank::second) {
    lab_.publish(edited(lab_.rpki_data(), step.edits, lab_.keys()), how);
  }
  if (step.only != CacheRank::first && lab_.scenario().cache.has_second) {
    for (const std::size_t router : lab_.rtr_clients()) {
      RtrCache& second = cache_of(router, CacheRank::second);
      second.publish(std::make_shared<RpkiData>(edited(second.data(), step.edits, lab_.keys())),
                     how);
    }
  }
  if (how.notify && !how.unfinished) {
    await_all_loads();
    return;
  }

  for (const std::size_t router : lab_.rtr_clients()) {
    const RtrCache& cache = cache_of(router, step.only.value_or(CacheRank::first));
    if (is_up(cache)) {
      allow_for_timers(cache, [&] { return cache.current() || cache.kept_waiting(); }, !how.notify);
    }
  }
  await_simulated_routers();
}

void CacheDriver::perform(const SendPdu& step) {
  if (!lab_.testbed().is_target[step.router]) {
    return;
  }
  RtrCache& cache = cache_of(step.router, step.cache);
  cache.inject(
      {step, step.record ? std::optional(lab_.keys().resolve(*step.record)) : std::nullopt});
  if (step.queued || !is_up(cache)) {
    return;
  }

  cache.advance();
  waiter_.expect([&] { return has_reacted(cache); }, lab_.router(step.router).name,
                 "ask the cache for its news");
  await_reaction(cache);
}

void CacheDriver::perform(const SetCache& step) {
  for (const std::size_t router : lab_.rtr_clients()) {
    cache_of(router, step.cache).set(step);
  }
  for (const std::size_t router : lab_.rtr_clients()) {
    RtrCache& cache = cache_of(router, step.cache);
    if (puts_off(cache)) {
      allow_for_timers(cache, [&] { return has_been_put_off(cache); });
    } else if (is_up(cache) && allow_for_timers(cache, [&] { return has_reacted(cache); })) {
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
  return waiter_.wait(done, waiter_.patience() + waiter_.lag() + waiter_.idle() + retry + refresh);
}

// RFC 8210 §7 lets a router give up on a cache that has only an older version.
void CacheDriver::await_from(std::size_t router, const Waiter::Condition& done,
                             const std::string& what) {
  const std::string& name = lab_.router(router).name;
  try {
    waiter_.expect_after_idle(done, name, what);
  } catch (const TargetFailure& failure) {
    if (failure.finding().kind != "silence" || !caches_of(router).front().wants_newer_version()) {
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
      const std::deque<RtrCache>& caches = caches_of(router);
      await_from(router, [&] { return has_loaded(caches); }, "load the RPKI data");
    }
  };

  await_round();
  advance_all();
  await_round();
  await_simulated_routers();
}

void CacheDriver::await_simulated_routers() {
  RtrCache& cache = lab_.caches_of(Testbed::simulated_cache_client).front();
  const auto await_round = [&] {
    if (!waiter_.wait([&] { return cache.current(); }, 6 * waiter_.timeout())) {
      throw std::runtime_error("pathproof-speaker does not load the RPKI data");
    }
  };

  await_round();
  cache.advance();
  await_round();
}

void CacheDriver::advance_all() {
  for (const std::size_t router : lab_.rtr_clients()) {
    std::ranges::for_each(caches_of(router), &RtrCache::advance);
  }
}

std::deque<RtrCache>& CacheDriver::caches_of(std::size_t router) {
  return lab_.caches_of(lab_.testbed().cache_client(router));
}

}  // namespace pathproof
