// What a router has been given and still has. How it came to be so is forgotten.
#pragma once

#include "harness/history/history.h"

namespace pathproof::explore {

struct Inputs {
  explicit Inputs(const Setup& setup);
  explicit Inputs(const History& history);  // At its end.

  // False if the event cannot happen now, or would change nothing.
  bool apply(const Event& event);

  [[nodiscard]] const Offer* offer(std::size_t from, const Prefix& prefix) const;
  // What the router holds of that: nothing while the session is down, unless it was to retain it.
  [[nodiscard]] const Offer* held(std::size_t from, const Prefix& prefix) const;
  [[nodiscard]] std::vector<Prefix> prefixes_from(std::size_t neighbour) const;

  // By neighbour. One whose session is down sends its routes when it is back.
  std::map<Prefix, std::map<std::size_t, Offer>> offers;
  std::vector<bool> up;
  std::vector<Capabilities> capabilities;
  // For each neighbour with graceful restart: its routes as its connection closed (RFC 4724 §4.2).
  std::map<std::size_t, std::map<Prefix, Offer>> retained;

  std::set<Roa> roas;
  std::map<Asn, std::vector<Asn>> aspas;
  std::set<KeyName> unpublished_keys;

 private:
  bool take(const RouteChange& change);
  bool take(const RpkiEdit& edit);
  bool take(const SessionChange& change);
};

// A history that leads straight to the same inputs.
History shortcut_of(const History& history);

}  // namespace pathproof::explore
