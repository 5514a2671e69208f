// The lab's hosts and links, and each router's configuration on them.
#pragma once

#include "harness/lab/key_store.h"
#include "harness/lab/network.h"
#include "harness/lab/testbed_plan.h"

namespace pathproof {

// The observers share one host, which comes after the routers'.
Wiring wiring_of(const Scenario& scenario, const Testbed& testbed);

std::vector<RouterConfig> configure_routers(const Scenario& scenario, const Testbed& testbed,
                                            const Network& network, KeyStore& keys);

}  // namespace pathproof
