// BGPsec by direction and family, as RFC 8205 §2.2 negotiates it.
#pragma once

#include "speakers/wire/prefix.h"

namespace pathproof {

struct Scenario;

struct BgpsecUse {
  Families send;
  Families receive;
};

// What the scenario's checks depend on at this router, if it is one that needs BGPsec at all.
BgpsecUse bgpsec_use_of(const Scenario& scenario, std::size_t router);

}  // namespace pathproof
