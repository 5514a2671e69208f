// The judge for traffic that someone else recorded: verdicts for each route, and the sender's
// rules.
#pragma once

#include "harness/judge/recorded_aspa.h"
#include "harness/judge/sender_rules.h"

namespace pathproof {

struct Assessment {
  std::string_view verdict;  // A keyword, or empty if there is none; the reason then says why.
  std::string_view reason;

  [[nodiscard]] bool bad() const {
    return verdict == "invalid" || verdict == "not-valid" || verdict == "malformed";
  }
};

struct InspectedRoute {
  Prefix prefix;
  std::optional<std::uint32_t> path_id;
  Assessment origin;
};

// The routes of one family in an UPDATE, with what they share.
struct RouteGroup {
  Assessment bgpsec;
  Assessment aspa;
  std::vector<UnlistedHop> invalid_hops;
  std::vector<InspectedRoute> routes;

  [[nodiscard]] bool bad(const InspectedRoute& route) const {
    return bgpsec.bad() || aspa.bad() || route.origin.bad();
  }
};

struct InspectedMessage {
  std::size_t frame = 0;
  const Knowledge* session = nullptr;
  SeenIn view = SeenIn::wire;
  std::string_view as_path;
  std::string_view secure_path;
  std::vector<RouteGroup> groups;
  std::size_t withdrawn = 0;
  std::vector<Breach> breaches;
  std::vector<ReadingLog::Topic> remarks;

  // It breaks a rule, or a route has a bad verdict.
  [[nodiscard]] bool faulty() const;
};

// The message, and the text that it points to, last only for the call.
using TakeInspected = std::function<void(const InspectedMessage&)>;

// Gives the results in order. `known` has an entry for each message. Throws InputError if a signed
// route's receiver is unknown.
void inspect(std::span<const RecordedMessage> messages,
             std::span<const std::shared_ptr<const Knowledge>> known, const RpkiTables& rpki,
             const TakeInspected& take);

}  // namespace pathproof
