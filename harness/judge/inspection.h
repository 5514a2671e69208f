// The judge for traffic that someone else recorded: verdicts for each route, and the sender's
// rules.
#pragma once

#include <functional>

#include "harness/judge/recorded_sessions.h"
#include "harness/judge/sender_rules.h"

namespace pathproof {

struct Assessment {
  std::string verdict;  // Empty if there is none; the reason then says why.
  std::string reason;
};

struct InspectedRoute {
  Prefix prefix;
  std::string as_path;
  std::string secure_path;
  Assessment bgpsec;
  Assessment aspa;
  Assessment origin;
};

struct InspectedMessage {
  std::size_t frame = 0;
  std::optional<Asn> sender_as;
  std::optional<Asn> receiver_as;
  std::string sender;  // Its address.
  std::vector<InspectedRoute> routes;
  std::vector<Breach> breaches;

  // It breaks a rule, or a route has a bad verdict.
  [[nodiscard]] bool faulty() const;
};

// Gives the messages of one part to `take` in order, many at a time. Throws InputError, before
// giving any, if a signed route's receiver is unknown.
void inspect(const Recording& recording, RecordedSessions& sessions, const RpkiTables& rpki,
             std::size_t threads,
             const std::function<void(std::span<const InspectedMessage>)>& take);

}  // namespace pathproof
