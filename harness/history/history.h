// A router with neighbours around it, and all that happens to it, as plain values.
#pragma once

#include "harness/history/extras.h"
#include "harness/scenario/cache.h"
#include "harness/scenario/variation.h"

namespace pathproof::explore {

using pathproof::to_string;

// What the neighbour is to the target. Its name in a scenario is made of this word.
enum class Kind : std::uint8_t {
  customer,
  provider,
  peer,
  route_server,
  visible_server,  // A route server that adds its AS.
  rs_client,
  ibgp,
  reflector_client,
  member,  // In another Member-AS of the target's confederation.
};
constexpr auto keywords(Kind /*tag*/) {
  return words("customer", "provider", "peer", "route-server", "visible-server", "rs-client",
               "ibgp", "reflector-client", "member");
}

// What a neighbour offers in its OPEN.
struct Capabilities {
  bool bgpsec = false;
  bool four_octet = true;

  bool operator==(const Capabilities&) const = default;
};

struct Neighbour {
  Kind kind = Kind::customer;
  Asn as{};
  Capabilities capabilities;  // At the start.

  // How the target treats it.
  std::optional<Migration> migration;
  std::uint8_t prepend = 1;
  bool rejects_at_egress = false;
  std::set<VerdictKind> rejected;
  bool graceful_restart = false;

  [[nodiscard]] bool internal() const {
    return kind == Kind::ibgp || kind == Kind::reflector_client;
  }
  [[nodiscard]] bool external() const { return !internal() && kind != Kind::member; }
  // A route from it goes to customers only, and only a customer's route goes to it.
  [[nodiscard]] bool above_or_beside() const {
    return external() && kind != Kind::customer && kind != Kind::rs_client;
  }
};

struct Setup {
  Asn as{};
  std::optional<Asn> confederation;
  std::set<VerdictKind> validated;
  std::set<VerdictKind> rejected;
  bool roles = false;
  bool rejects_as_sets = false;
  bool may_drop_unsigned = false;  // Where it is set to drop what is Not Valid.
  Changes encodings;               // Of the neighbours' messages.
  std::vector<Neighbour> neighbours;

  [[nodiscard]] Asn public_as() const { return confederation.value_or(as); }
  [[nodiscard]] bool has(Kind kind) const {
    return std::ranges::count(neighbours, kind, &Neighbour::kind) > 0;
  }
};

enum class Flaw : std::uint8_t {
  none,
  newest_signature,
  oldest_signature,
  raised_pcount,  // The origin signed for one less.
  missing_signature,
  zero_pcount,
  undefined_origin,  // The ORIGIN attribute.
};

constexpr std::uint16_t community_high = 64496;
constexpr std::uint16_t community_count = 2;

// A route as a neighbour sends it.
struct Offer {
  // The ASes behind the neighbour, newest first, each once. Member-ASes come before the rest.
  SecurePath beyond;
  std::uint8_t repeats = 1;  // Of the neighbour's own AS.
  bool ends_in_set = false;
  bool is_signed = false;
  Flaw flaw = Flaw::none;
  std::string key;  // Of the newest signature; empty for the AS's usual key.
  std::optional<Asn> otc;
  std::uint16_t community = 0;  // From 1; 0 for none.
  std::optional<Community> well_known;
  std::uint32_t local_pref = default_local_pref;
  Extra extra = Extra::none;

  bool operator==(const Offer&) const = default;
};

struct RouteChange {
  std::size_t from = 0;
  Prefix prefix;
  std::optional<Offer> offer;  // Nothing for a withdrawal.
};

enum class SessionStep : std::uint8_t { cease, close, up, reopen, refresh };

struct SessionChange {
  std::size_t with = 0;
  SessionStep step = SessionStep::cease;
  Capabilities capabilities;     // To reopen with. The neighbour then has no routes.
  Family family = Family::ipv4;  // To refresh.
};

// How the records of its round reach the target.
enum class CacheChange : std::uint8_t { reset, reconnect, restart };

constexpr std::uint32_t every_lane = UINT32_MAX;

struct Event {
  // The events of a round happen together, and one wait serves them all. Round 0 has the records
  // that are there from the start. A change of a session is alone in its round.
  std::uint32_t round = 0;
  // Lanes are independent histories, on prefixes and ASes of their own.
  std::uint32_t lane = every_lane;
  std::variant<RouteChange, RpkiEdit, SessionChange, CacheChange> what;
};

struct History {
  Setup setup;
  std::vector<Event> events;  // In the order of their rounds.

  [[nodiscard]] std::uint32_t rounds() const { return events.empty() ? 0 : events.back().round; }
  [[nodiscard]] std::span<const Event> round(std::uint32_t number) const;
  // How many events there are after the start.
  [[nodiscard]] std::size_t length() const { return events.size() - round(0).size(); }
  [[nodiscard]] History until(std::uint32_t last_round) const;
};

// Calls `visit` with each event's content that is of the kind `What`.
template <class What>
void for_each(auto& events, const auto& visit) {
  for (auto& event : events) {
    if (auto* what = std::get_if<What>(&event.what)) {
      visit(*what);
    }
  }
}

VerdictKind kind_of(const RpkiEdit& edit);

// The path that the neighbour sends, with a segment for each AS whether or not it is signed.
SecurePath segments_of(const Setup& setup, std::size_t from, const Offer& offer);
AsPath as_path_of(const SecurePath& segments, bool ends_in_set);
// One for each segment.
std::vector<KeyName> keys_of(const Setup& setup, std::size_t from, const Offer& offer);

// The target's end of the link to that neighbour.
SessionId session_with(const Setup& setup, std::size_t neighbour);

// The events that can bear on the routes for one prefix.
History narrowed_to(const History& history, const Prefix& prefix);
// Those of the lane that has the prefix, with those that all lanes share.
History lane_of(const History& history, const Prefix& prefix);

}  // namespace pathproof::explore
