// Small histories for the tests of this folder and of those above it.
#pragma once

#include "harness/history/history.h"

namespace pathproof::explore::samples {

inline const Prefix prefix = parse_prefix("192.0.2.0/24");
constexpr Asn origin{64496};

// The target is AS 64500, and its neighbours follow from 64501.
inline History among(std::initializer_list<Kind> kinds) {
  History history{{.as = Asn{64500}, .validated = {VerdictKind::origin, VerdictKind::aspa}}, {}};
  std::uint32_t as = 64500;
  for (const Kind kind : kinds) {
    history.setup.neighbours.push_back({kind, Asn{++as}});
  }
  return history;
}

// In a round of its own.
inline void then(History& history, decltype(Event::what) what) {
  history.events.push_back({history.rounds() + 1, 0, std::move(what)});
}

inline RouteChange announce(std::size_t from, std::string_view beyond) {
  return {from, prefix, Offer{.beyond = parse_secure_path(beyond)}};
}

inline RpkiEdit roa_for(Asn as) {
  return {true, Roa{prefix, prefix.length, as}};
}

}  // namespace pathproof::explore::samples
