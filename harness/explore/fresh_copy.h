// Compares the target, after its history, with a fresh copy that was given only the final state.
// A router that forgets nothing and keeps nothing too long sends the same from both.
#pragma once

#include "harness/explore/history_lab.h"

namespace pathproof::explore {

// What is compared of a route on a link.
struct SentRoute {
  AsPath path;
  std::map<std::uint8_t, Bytes> attributes;  // By type.

  bool operator==(const SentRoute&) const = default;
};

// By prefix and neighbour, on each link that is up.
using SentRoutes = std::map<std::pair<Prefix, std::size_t>, std::optional<SentRoute>>;

SentRoutes routes_sent(const WireState& wire, const Setup& setup, const std::set<Prefix>& prefixes);

// One for each prefix in `fresh` that differs. Its check expects what the fresh copy sent.
std::vector<Symptom> differences(const SentRoutes& old, const SentRoutes& fresh,
                                 const History& history);

}  // namespace pathproof::explore
