// What a history has in it, in a few words. They say what was covered, tell faults apart, and
// name what to steer around.
#pragma once

#include <bitset>

#include "harness/history/inputs.h"

namespace pathproof::explore {

enum class Trait : std::uint8_t {
  // Faults that differ only in these are taken for one.
  origin,
  aspa,
  bgpsec,
  reject,
  roles,
  provider,
  peer,
  replace,
  withdraw,
  roa_change,
  aspa_change,
  key_change,
  signed_path,
  forged,
  malformed,
  loop,
  otc,
  attributes,
  rivals,     // Two neighbours have a route for one prefix.
  wider_roa,  // It covers a route with a longer prefix.
  // These disturb a router, and may only bring a fault to light.
  flap,
  reopen,
  refresh,
  cache_reset,
  cache_reconnect,
  cache_restart,
  // A fault that needs one of these is a fault of its own.
  ipv6,
  four_octet_as,
  whole_family,
  narrower_roa,  // It lies inside a route's prefix, and so does not cover it.
  as_zero,       // In a ROA.
  well_known,    // A community such as NO_EXPORT.
  aggregator,
  as_set,
  empty_path,
  long_path,
  route_server,
  rs_client,
  ibgp,
  reflector,
  confederation,
  migration,
  prepend,
  two_octet,
  egress,
  no_as_sets,
  graceful_restart,
  encodings,
};

constexpr auto keywords(Trait /*tag*/) {
  return words("origin", "aspa", "bgpsec", "reject", "roles", "provider", "peer", "replace",
               "withdraw", "roa-change", "aspa-change", "key-change", "signed", "forged",
               "malformed", "loop", "otc", "attributes", "rivals", "wider-roa", "flap", "reopen",
               "refresh", "cache-reset", "cache-reconnect", "cache-restart", "ipv6",
               "four-octet-as", "whole-family", "narrower-roa", "as-zero", "well-known",
               "aggregator", "as-set", "empty-path", "long-path", "route-server", "rs-client",
               "ibgp", "reflector", "confederation", "migration", "prepend", "two-octet", "egress",
               "no-as-sets", "graceful-restart", "encodings");
}

constexpr std::size_t trait_count = keywords(Trait{}).size();

class Traits {
 public:
  Traits() = default;
  Traits(std::initializer_list<Trait> traits);
  static Traits between(Trait first, Trait last);

  void add(Trait trait, bool present = true) { bits_[code(trait)] = has(trait) || present; }
  [[nodiscard]] bool has(Trait trait) const { return bits_[code(trait)]; }
  [[nodiscard]] bool any() const { return bits_.any(); }
  [[nodiscard]] bool within(Traits other) const { return !(*this - other).any(); }
  [[nodiscard]] std::vector<Trait> list() const;

  Traits operator|(Traits other) const { return of(bits_ | other.bits_); }
  Traits operator&(Traits other) const { return of(bits_ & other.bits_); }
  Traits operator-(Traits other) const { return of(bits_ & ~other.bits_); }
  bool operator==(const Traits&) const = default;

 private:
  static Traits of(std::bitset<trait_count> bits);

  std::bitset<trait_count> bits_;
};

// Those that make a fault one of its own.
inline Traits distinctive(Traits traits) {
  return traits & Traits::between(Trait::ipv6, Trait::encodings);
}

constexpr Trait trait_of(VerdictKind kind) {
  return std::array{Trait::aspa, Trait::origin, Trait::bgpsec}.at(code(kind));
}

// Of the target itself, of one of its sessions, and of an event that is about to happen.
Traits traits_of(const Setup& setup);
Traits traits_of(const Neighbour& neighbour);
Traits traits_of(const Event& event, const Setup& setup, const Inputs& before);
Traits traits_of(const History& history);

}  // namespace pathproof::explore
