// The judge for traffic that someone else recorded: verdicts for each route, and the sender's
// rules.
#pragma once

#include <functional>

#include "harness/judge/sender_rules.h"
#include "harness/trace/recording.h"

namespace pathproof {

// What a recording may not show, and the user can say.
struct Circumstances {
  Profile profile;
  std::optional<Asn> sender_as;  // For sessions whose OPENs are not in the recording.
  std::optional<Asn> receiver_as;
  bool two_octet = false;
  bool confederation = false;  // Sessions between different ASes are inside one.

  // What the sender is to the receiver. An AS left out matches any; the last match counts.
  struct Tie {
    std::optional<Asn> sender;
    std::optional<Asn> receiver;
    Relation relation{};
  };
  std::vector<Tie> ties;
};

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

// Gives the messages to `take` in order, many at a time. Throws InputError, before
// giving any, if a signed route's receiver is unknown.
void inspect(const Recording& recording, const RpkiTables& rpki, const Circumstances& circumstances,
             std::size_t threads,
             const std::function<void(std::span<const InspectedMessage>)>& take);

}  // namespace pathproof
