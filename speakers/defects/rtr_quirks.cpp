// Quirks of the RTR client.
#include "speakers/defects/kinds.h"

namespace pathproof {

std::vector<Quirk> rtr_quirks() {
  const auto speaks = [](std::uint8_t version) { return set(&RtrBehaviour::version, version); };
  return {
      {"late-revalidation", "judges its routes by new RPKI data only after 200 ms", "RFC 6811 §4",
       set(&RtrBehaviour::delay, late)},
      {"reset-queries-only", "answers a Serial Notify with a Reset Query", "RFC 8210 §5.2",
       set(&RtrBehaviour::uses_serial_queries, false)},
      {"rtr-version-0", "speaks only RTR version 0, which has no keys and no ASPAs", "RFC 6810 §5",
       speaks(0)},
      {"rtr-version-1-only", "speaks RTR version 1, and drops a cache that has only version 0",
       "RFC 8210 §7", both(speaks(1), set(&RtrBehaviour::downgrades, false))},
  };
}

}  // namespace pathproof
