#include "speakers/program/standalone.h"

#include <sys/signalfd.h>

#include <csignal>

#include "speakers/defects/defects.h"
#include "speakers/router/router.h"
#include "speakers/router/rtr_clients.h"

namespace pathproof {
namespace {

Descriptor stop_signals() {
  sigset_t signals;
  sigemptyset(&signals);
  sigaddset(&signals, SIGTERM);
  sigaddset(&signals, SIGINT);
  checked(sigprocmask(SIG_BLOCK, &signals, nullptr), "sigprocmask");
  return Descriptor(checked(signalfd(-1, &signals, SFD_CLOEXEC), "signalfd"));
}

}  // namespace

void run_standalone(const StandaloneConfig& config) {
  EventLoop loop;
  bool running = true;
  Watch stop(loop, stop_signals());
  stop.when_readable([&] { running = false; });

  const Behaviour behaviour = behaviour_with(config.speaker.defect);
  RpkiTables rpki(config.records);
  const RouterContext context{loop, behaviour, rpki, {}, true, config.logging};
  Router router(context, config.speaker.routers.at(0));

  std::optional<RtrClients> cache;
  if (config.speaker.cache.port != 0 || config.speaker.second_cache.port != 0) {
    cache.emplace(loop, behaviour, config.speaker,
                  [&](const RpkiData& before, const RpkiData& after) {
                    if (config.logging >= Logging::sessions) {
                      fmt::print(stderr, "cache: {} ROAs, {} router keys, {} ASPAs\n",
                                 after.roas.size(), after.keys.size(), after.aspas.size());
                    }
                    rpki = RpkiTables(united(after, config.records));
                    if (behaviour.rtr.must_revalidate(before, after)) {
                      router.revalidate();
                    }
                  });
  }

  for (const SessionConfig& session : router.config().sessions) {
    for (const Prefix& prefix : config.originated) {
      router.originate(session.id, prefix);
    }
    router.session(session.id).open();
    if (config.logging >= Logging::sessions) {
      fmt::print(stderr, "session with {}: waiting on {} for {}\n", session.neighbour,
                 session.local, session.remote);
    }
  }

  while (running) {
    loop.run_batch();
  }
  for (const SessionConfig& session : router.config().sessions) {
    router.session(session.id).shut();
  }
}

}  // namespace pathproof
