// The steps of a scenario that make something happen.
#pragma once

#include <chrono>

#include "harness/scenario/cache.h"
#include "harness/scenario/fault.h"
#include "harness/scenario/next_hop.h"
#include "harness/scenario/topology.h"

namespace pathproof {

enum class EditMode : std::uint8_t { replace, add, remove };
constexpr auto keywords(EditMode /*tag*/) {
  return words("replace", "add", "remove");
}

struct AttributeEdit {
  EditMode mode = EditMode::replace;
  std::uint8_t type = 0;
  std::optional<std::uint8_t> flags;
  std::optional<Bytes> value;
};

// An UPDATE that the harness builds, in place of what the router would send.
struct Forgery {
  std::variant<AsPath, SecurePath> path;
  std::string key;                  // The name of the key for the newest signature.
  bool only_if_negotiated = false;  // Other neighbours get the equivalent AS_PATH.
  std::vector<Fault> faults;
  std::vector<AttributeEdit> edits;
};

struct Announce {
  std::vector<SessionId> sessions;  // The sender's ends.
  Prefix prefix;
  std::optional<Forgery> forgery;
  std::optional<NextHop> next_hop;  // With a forgery only. If not given, the sender's address.
};

struct Withdraw {
  std::vector<SessionId> sessions;
  Prefix prefix;
};

struct Send {
  SessionId session;
  Bytes octets;
};

// How the simulated end of a link ends its session.
enum class Ending : std::uint8_t { cease, close, silence };
constexpr auto keywords(Ending /*tag*/) {
  return words("cease", "close", "silence");
}

struct SetSession {
  std::uint32_t link = 0;
  bool up = false;
  Ending how = Ending::cease;
};

struct RequestRefresh {
  SessionId session;
  Family family = Family::ipv4;
};

struct Wait {
  std::chrono::milliseconds time{};
};

// The same routers and links as before, set up in another way.
struct Reconfigure {
  std::shared_ptr<const Topology> topology;
};

}  // namespace pathproof
