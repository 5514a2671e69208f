// When a router acts, where the specifications leave that to it. Behaviour holds the choices.
#pragma once

#include "speakers/net/event_loop.h"
#include "speakers/rules/verdicts.h"
#include "speakers/wire/update.h"

namespace pathproof {

// What the rules make of one prefix of an UPDATE.
enum class Fate : std::uint8_t {
  accepted,
  rejected,    // By policy, on its verdicts.
  ineligible,  // A leak by its OTC, or the wrong first AS.
  discarded,   // Malformed, or a loop.
  withdrawn,
};
constexpr auto keywords(Fate /*tag*/) {
  return words("accepted", "rejected", "ineligible", "discarded", "withdrawn");
}

struct Arrival {
  Fate fate{};
  const PathAttributes& attributes;
  Verdicts verdicts;
};

enum class Treatment : std::uint8_t {
  by_the_rules,
  signatures_unchecked,  // RFC 8205 §5
  accepted,              // Whatever its fate.
  withheld,
  session_reset,  // Only after a delay.
};

// Until an arrival's first phase, the neighbour's earlier route stands. The next UPDATE for the
// prefix ends all phases.
struct Phase {
  Duration after{};  // From the arrival.
  Treatment treatment = Treatment::by_the_rules;
};

// An UPDATE that waits is replaced by a later one for its prefix.
struct Pacing {
  Duration gather{};    // How long the first UPDATE waits for others.
  Duration interval{};  // The least time between two batches (RFC 4271 §9.2.1.1).
};

// Each burst of output is written in two parts.
struct WriteSplit {
  std::size_t octets = 0;  // Of the first part; 0 for no split.
  Duration pause{};
};

}  // namespace pathproof
