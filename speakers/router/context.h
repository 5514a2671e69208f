// What the routers of a process share.
#pragma once

#include "speakers/router/behaviour.h"
#include "speakers/router/control.h"

namespace pathproof {

// Each includes those before it. All goes to standard error.
enum class Logging : std::uint8_t { errors, sessions, routes };
constexpr auto keywords(Logging /*tag*/) {
  return words("errors", "sessions", "routes");
}

using Reporter = std::function<void(const ControlFrame&)>;

struct RouterContext {
  EventLoop& loop;
  const Behaviour& behaviour;
  const RpkiTables& rpki;
  Reporter report;
  bool reconnects = false;  // Otherwise a session that ends stays down until it is opened.
  Logging logging = Logging::errors;
};

}  // namespace pathproof
