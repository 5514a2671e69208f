// What a pathproof-speaker process is to be. It hosts any number of routers, which share one
// RTR session.
#pragma once

#include <map>

#include "speakers/router/style.h"
#include "speakers/rules/tags.h"

namespace pathproof {

// Names one end of a link, in every process of a run.
struct SessionId {
  std::uint32_t link = 0;
  std::uint8_t end = 0;

  [[nodiscard]] SessionId twin() const { return {link, static_cast<std::uint8_t>(1 - end)}; }
  // As it appears in verdict tags.
  [[nodiscard]] std::size_t number() const { return link + 1; }
  auto operator<=>(const SessionId&) const = default;
};

struct SessionConfig {
  SessionId id;
  std::string neighbour;
  Peering peering;

  std::string netns;
  Endpoint local;
  Endpoint remote;
  bool passive = false;  // Waits for the neighbour to connect.
  bool listens = false;  // Also takes the neighbour's connection, though it is not passive.
  Address ipv4_next_hop;
  Address ipv6_next_hop;

  bool to_observer = false;        // Gets every route, with the verdicts as tags.
  bool tapped = false;             // What crosses it is reported to the harness.
  bool retry_bad_peer_as = false;  // One side may come back with its other AS.
  Bytes chosen_open;               // Sent in place of the OPEN that `peering` implies.
  std::uint16_t delay_ms = 0;      // Of each message that it sends or receives.
  WireStyle style;

  // Whether it begins the TCP connection, which the two ends' styles may turn round.
  [[nodiscard]] bool dials() const { return passive == style.has(WireChoice::passive_end_dials); }
  [[nodiscard]] const Address& next_hop(Family family) const {
    return family == Family::ipv4 ? ipv4_next_hop : ipv6_next_hop;
  }
  bool operator==(const SessionConfig&) const = default;
};

struct RouterConfig {
  std::string name;
  std::uint32_t identifier = 0;
  bool leaks = false;
  std::vector<VerdictKind> rejected;  // A bad verdict of these kinds makes a route ineligible.
  std::vector<Prefix> ignored;        // Routes within these are read and dropped.
  std::map<Asn, Bytes> private_keys;
  std::vector<SessionConfig> sessions;
  bool rejects_own = false;  // Its own routes, where their origin is Invalid (RFC 8481).

  [[nodiscard]] bool rejects(VerdictKind kind) const {
    return std::ranges::count(rejected, kind) > 0;
  }
  bool operator==(const RouterConfig&) const = default;
};

struct SpeakerConfig {
  Profile profile;
  std::string cache_netns;
  Endpoint cache;
  Endpoint second_cache;  // None with port 0.
  std::string defect;     // A defect or a quirk from defects.h, or empty.
  std::vector<RouterConfig> routers;
};

std::string write_config(const SpeakerConfig& config);
SpeakerConfig read_config(std::string_view json);

}  // namespace pathproof
