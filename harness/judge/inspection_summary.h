// The counts of a whole recording.
#pragma once

#include "harness/judge/inspection.h"

namespace pathproof {

struct InspectionSummary {
  // By verdict. The empty one stands for none.
  using Verdicts = std::map<std::string_view, std::uint64_t>;

  struct Peer {
    std::uint64_t routes = 0;
    std::uint64_t bgpsec_bad = 0;
    std::uint64_t aspa_invalid = 0;
    std::uint64_t origin_invalid = 0;
    std::uint64_t breaches = 0;
  };

  std::uint64_t messages = 0;
  std::uint64_t faulty_messages = 0;
  std::uint64_t routes = 0;
  std::uint64_t withdrawn = 0;
  std::uint64_t breaches = 0;
  Verdicts bgpsec;
  Verdicts aspa;
  Verdicts origin;
  std::map<std::pair<std::optional<Asn>, std::string>, Peer> peers;  // By AS and address.
  std::map<UnlistedHop, std::uint64_t> invalid_hops;                 // In routes.
  std::map<std::string, std::uint64_t> broken_rules;
  ReadingLog log;

  void add(const InspectedMessage& message);
  // The same, but for the counts by verdict, sender, hop and rule, which cost the most.
  void add_to_totals(const InspectedMessage& message);
  void add(const InspectionSummary& later);
};

}  // namespace pathproof
