// Quirks in when a router validates and advertises.
#include "speakers/defects/kinds.h"

namespace pathproof {
namespace {

// A neighbour's own route that no ROA covers goes ahead of the others.
bool needs_validation(const Arrival& arrival) {
  return arrival.fate != Fate::withdrawn && arrival.fate != Fate::discarded &&
         (arrival.verdicts.origin != OriginVerdict::not_found ||
          arrival.attributes.path().length() > 1);
}

std::vector<Bytes> newest_first(std::vector<Bytes> batch, const Adjacency& /*to*/) {
  std::ranges::reverse(batch);
  return batch;
}

}  // namespace

std::vector<Quirk> timing_quirks() {
  constexpr Duration advertisement_interval{100};
  constexpr Duration gathering{20};
  return {
      {"asynchronous-validation",
       "validates for 200 ms; other routes overtake, and two UPDATEs of a prefix merge",
       "RFC 4271 §9.1", schedule(needs_validation, {{late}})},
      {"deferred-bgpsec-validation", "uses a signed route at once, and verifies it after 200 ms",
       "RFC 8205 §5",
       schedule([](const Arrival& arrival) { return arrival.attributes.bgpsec_path.has_value(); },
                {{{}, Treatment::signatures_unchecked}, {late}})},
      {"advertisement-interval", "leaves 100 ms between batches of UPDATEs (MRAI)",
       "RFC 4271 §9.2.1.1", set(&Behaviour::pacing, Pacing{.interval = advertisement_interval})},
      {"reordered-updates", "gathers UPDATEs for 20 ms, and sends the newest first",
       "RFC 4271 §9.2",
       both(set(&Behaviour::pacing, Pacing{.gather = gathering}), rearrange(newest_first))},
  };
}

}  // namespace pathproof
