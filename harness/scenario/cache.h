// The RPKI cache in a scenario: its records, its terms, its steps, and the check on its clients.
// docs/cache.md says what each part means.
#pragma once

#include <concepts>

#include "harness/scenario/features.h"
#include "harness/scenario/topology.h"
#include "speakers/wire/rtr.h"

namespace pathproof {

struct Scenario;

// What is wrong with a published SubjectPublicKeyInfo.
enum class KeyFlaw : std::uint8_t { truncated, not_der, other_curve, off_curve, infinity, empty };
constexpr auto keywords(KeyFlaw /*tag*/) {
  return words("truncated", "not-der", "other-curve", "off-curve", "infinity", "empty");
}

// Keys are made from the run's seed, so a scenario knows them by name. An AS's own has no name.
struct KeyName {
  Asn as{};
  std::string name;
  // With any of these, the record is only published, and nothing signs with it.
  std::optional<Asn> of;      // It has the SKI and the public key of this AS's key of that name.
  std::optional<Asn> ski_of;  // It has the SKI of this AS's own key.
  std::optional<KeyFlaw> flaw;

  auto operator<=>(const KeyName&) const = default;
};

struct RpkiEdit {
  bool announce = true;
  std::variant<Roa, KeyName, Aspa> record;
};

// In a router's order of preference.
enum class CacheRank : std::uint8_t { first, second };
constexpr auto keywords(CacheRank /*tag*/) {
  return words("first", "second");
}

// What a trace calls it.
constexpr const char* cache_name(CacheRank rank) {
  return rank == CacheRank::first ? "RPKI cache" : "second RPKI cache";
}

enum class CacheState : std::uint8_t { up, down, silent, no_data };
constexpr auto keywords(CacheState /*tag*/) {
  return words("up", "down", "silent", "no-data");
}

// For End of Data, in seconds. One that is not given stays as it is.
struct ChosenIntervals {
  std::optional<std::uint32_t> refresh;
  std::optional<std::uint32_t> retry;
  std::optional<std::uint32_t> expire;

  [[nodiscard]] bool any() const { return refresh || retry || expire; }
};

// How the cache treats the routers under test. The simulated ones have a plain cache of their own.
struct CachePlan {
  std::uint8_t version = max_rtr_version;  // The highest that it offers.
  bool answers_newer = false;  // It answers a query of a higher version, and does not refuse.
  CacheState state = CacheState::up;
  ChosenIntervals intervals;
  std::optional<std::uint32_t> first_serial;
  std::optional<std::uint16_t> session_id;
  std::size_t split_every = 0;  // Octets in each write at the start of a burst; 0 for one write.
  bool sets_reserved = false;   // Ones wherever the version says that a router must not look.
  bool has_second = false;      // It starts up, with the same data, in a session of its own.
};

// How a change of the data is made known.
struct Publication {
  bool reset = false;  // Routers must load everything again.
  bool notify = true;
  bool unfinished = false;  // End of Data is held back until the cache's next step.
  std::optional<std::uint32_t> serial;
};

struct UpdateRpki {
  std::vector<RpkiEdit> edits;
  Publication publication;
  std::optional<CacheRank> only;  // Otherwise both caches change.
};

enum class PduPlace : std::uint8_t { inside, before, after };
constexpr auto keywords(PduPlace /*tag*/) {
  return words("inside", "before", "after");
}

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
  PduPlace place = PduPlace::inside;
  bool queued = false;              // It waits for a later step to bring a response about.
  std::optional<std::size_t> size;  // The PDU is cut or padded to this, and its Length says so.
  CacheRank cache = CacheRank::first;
};

struct SetCache {
  CacheState state = CacheState::up;
  bool close = false;
  std::optional<std::uint16_t> error;   // Reported before it closes.
  bool restart = false;                 // With a new Session ID, and no history.
  std::optional<std::uint32_t> serial;  // The first after the restart.
  ChosenIntervals intervals;
  CacheRank cache = CacheRank::first;

  [[nodiscard]] bool closes() const { return close || restart || state == CacheState::down; }
};

template <class... Others>
using WithCacheSteps = std::variant<Others..., UpdateRpki, SendPdu, SetCache>;

template <class Kind>
concept CacheStep =
    std::same_as<Kind, UpdateRpki> || std::same_as<Kind, SendPdu> || std::same_as<Kind, SetCache>;

enum class QueryKind : std::uint8_t { none, any, serial, reset };
constexpr auto keywords(QueryKind /*tag*/) {
  return words("none", "any", "serial", "reset");
}

// A respect in which all that a router has sent to the cache can be right or wrong.
enum class RtrAspect : std::uint8_t { queries, serials, pace, reports, quotes, codes };
constexpr auto keywords(RtrAspect /*tag*/) {
  return words("queries", "serials", "pace", "reports", "quotes", "codes");
}

struct ExpectRtr {
  SessionId subject;                 // Any of the router's ends.
  std::optional<bool> reports;       // Whether it has sent an Error Report.
  std::vector<std::uint16_t> codes;  // If so, with one of these; any if empty.
  std::optional<bool> dropped;
  std::optional<std::uint8_t> version;
  std::optional<QueryKind> query;  // Its first since the latest step began.
  std::optional<bool> synced;      // Since then, it has been sent a whole response, and kept it.
  std::vector<RtrAspect> correct;
  CacheRank cache = CacheRank::first;
};

// For the log of a run.
std::string describe(const UpdateRpki& step, const Topology& topology);
std::string describe(const SendPdu& step, const Topology& topology);
std::string describe(const SetCache& step, const Topology& topology);

// About what they take in memory.
std::size_t octets_in(const std::vector<RpkiEdit>& edits);
std::size_t octets_in(const UpdateRpki& step);
std::size_t octets_in(const SendPdu& step);

// What the cache's plan, steps and checks need of this router.
Features cache_needs(const Scenario& scenario, std::size_t router);

}  // namespace pathproof
