// The RPKI cache in a scenario: its records, its terms, its steps, and the check on its clients.
#pragma once

#include <concepts>

#include "harness/scenario/features.h"
#include "harness/scenario/topology.h"
#include "speakers/wire/rtr.h"

namespace pathproof {

struct Scenario;

// Keys are made from the run's seed, so a scenario knows them by name. An AS's own has no name.
struct KeyName {
  Asn as{};
  std::string name;

  auto operator<=>(const KeyName&) const = default;
};

struct RpkiEdit {
  bool announce = true;
  std::variant<Roa, KeyName, Aspa> record;
};

// How the cache treats the routers under test.
struct CachePlan {
  std::uint8_t version = max_rtr_version;  // The highest that it offers.
  bool answers_newer = false;  // It answers a query of a higher version, and does not refuse.
};

struct UpdateRpki {
  std::vector<RpkiEdit> edits;
  bool reset = false;  // Routers must load everything again.
};

// Goes into the next response of the cache to one router, whatever that router holds.
struct SendPdu {
  std::size_t router = 0;
  std::optional<RpkiEdit> record;  // If not, then the three below.
  PduType type{};
  std::optional<std::uint16_t> field;  // The true Session ID if not given.
  Bytes body;
  std::optional<std::uint8_t> version;
  std::optional<std::uint32_t> length;
  bool alone = false;  // It is the whole answer to the next query, not a part of the response.
};

template <class... Others>
using WithCacheSteps = std::variant<Others..., UpdateRpki, SendPdu>;

template <class Kind>
concept CacheStep = std::same_as<Kind, UpdateRpki> || std::same_as<Kind, SendPdu>;

struct ExpectRtr {
  SessionId subject;                 // Any of the router's ends.
  std::optional<bool> reports;       // Whether it has sent an Error Report.
  std::vector<std::uint16_t> codes;  // If so, with one of these; any if empty.
  std::optional<bool> dropped;
  std::optional<std::uint8_t> version;
};

// For the log of a run.
std::string describe(const UpdateRpki& step, const Topology& topology);
std::string describe(const SendPdu& step, const Topology& topology);

// About what they take in memory.
std::size_t octets_in(const std::vector<RpkiEdit>& edits);
std::size_t octets_in(const UpdateRpki& step);
std::size_t octets_in(const SendPdu& step);

// What the cache's steps and checks need of this router.
Features cache_needs(const Scenario& scenario, std::size_t router);

}  // namespace pathproof
