#include "harness/run/cache_driver.h"

#include "harness/lab/rpki_plan.h"

namespace pathproof {

void CacheDriver::start() {
  await_rpki();
}

void CacheDriver::await_restarted_routers() {
  lab_.cache().advance();
  await_rpki();
}

void CacheDriver::perform(const UpdateRpki& step) {
  publish(edited(lab_.cache().data(), step.edits, lab_.keys()), step.reset);
}

void CacheDriver::publish(RpkiData data, bool reset) {
  lab_.publish(std::move(data), reset);
  await_rpki();
}

// What the router makes of a bad PDU is for the checks to say, so silence is no failure here.
void CacheDriver::perform(const SendPdu& step) {
  if (!lab_.testbed().is_target[step.router]) {
    return;
  }
  RtrCache& cache = lab_.cache();
  const std::string client = lab_.testbed().cache_client(step.router);
  const auto record = step.record ? std::optional(lab_.keys().resolve(*step.record)) : std::nullopt;
  cache.inject(
      client,
      [step, record, profile = lab_.scenario().profile](std::uint8_t version,
                                                        std::uint16_t session) {
        Pdu pdu{version, step.type, step.field.value_or(session), step.body};
        if (record) {
          pdu = record_pdu(*record, max_rtr_version, profile).value_or(pdu);
        }
        pdu.version = step.version.value_or(version);
        Bytes octets = encode_pdu(pdu);
        if (step.length) {
          std::ranges::copy(Writer().u32(*step.length).view(), octets.begin() + 4);
        }
        return octets;
      },
      step.alone);

  const auto left = [&] { return cache.left_after_injection(client); };
  const auto reported = [&] { return !monitor_.wire().rtr(client).errors.empty(); };
  const auto answered = [&] { return cache.current(client) || left() || reported(); };
  waiter_.expect(answered, lab_.router(step.router).name, "ask the cache for its news");
  cache.advance();
  waiter_.wait(answered, waiter_.patience());
}

// RFC 8210 §7 lets a router give up on a cache that has only an older version.
void CacheDriver::await_cache_load(std::size_t router, const std::function<bool()>& done) {
  const std::string& name = lab_.router(router).name;
  try {
    waiter_.expect_after_idle(done, name, "load the RPKI data");
  } catch (const TargetFailure& failure) {
    if (failure.finding().kind != "silence" ||
        !lab_.cache().wants_newer_version(lab_.testbed().cache_client(router))) {
      throw;
    }
    throw TargetFailure("rtr-version", name,
                        fmt::format("the target does not fall back to RTR version {}",
                                    lab_.scenario().cache.version),
                        Outcome::unsupported);
  }
}

// The second round shows that each router has dealt with the first.
void CacheDriver::await_rpki() {
  RtrCache& cache = lab_.cache();
  for (int round = 0; round < 2; ++round) {
    if (round > 0) {
      cache.advance();
    }
    for (const std::size_t router : lab_.rtr_clients()) {
      const std::string client = lab_.testbed().cache_client(router);
      const auto done = [&] { return cache.current(client) || cache.left_after_injection(client); };
      await_cache_load(router, done);
    }
    if (!waiter_.wait([&] { return cache.current(Testbed::simulated_cache_client); },
                      6 * waiter_.timeout())) {
      throw std::runtime_error("pathproof-speaker does not load the RPKI data");
    }
  }
}

}  // namespace pathproof
