// The PDUs with which the lab's cache answers a query.
#pragma once

#include "harness/scenario/cache.h"

namespace pathproof {

// A <send-pdu> whose record has been made.
struct Injection {
  SendPdu step;
  std::optional<RpkiChange> record;
};

struct ResponseTerms {
  std::uint8_t version = max_rtr_version;
  std::uint16_t session = 0;
  std::uint32_t serial = 0;
  RtrIntervals intervals;
  bool sets_reserved = false;
  Profile profile;
};

// If any injection stands alone, the injections are the whole answer, and the changes are left out.
std::vector<Bytes> make_response(const ResponseTerms& terms, const std::vector<RpkiChange>& changes,
                                 const std::vector<Injection>& injections);

Bytes make_cache_reset(const ResponseTerms& terms);

}  // namespace pathproof
