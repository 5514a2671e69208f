// From a scenario's topology to the network that is really built: with observers, and with each
// router configured for whoever plays it.
#pragma once

#include "harness/judge/setting.h"
#include "harness/lab/network.h"
#include "harness/run/job.h"
#include "harness/run/key_store.h"

namespace pathproof {

// Every target gets an observer, as does a simulated router whose verdicts are checked. The
// observers and their links come after the scenario's own.
Setting make_setting(const Scenario& scenario, const Topology& topology,
                     const std::vector<const Target*>& players);

// The observers share one host, which comes after the routers'.
Wiring wiring_of(const Scenario& scenario, const Setting& setting);

// The end that connects, and that is tapped: a simulated one, where there is one.
SessionId active_end(const Setting& setting, std::uint32_t link);

std::vector<RouterConfig> configure_routers(const Scenario& scenario, const Setting& setting,
                                            const Network& network, KeyStore& keys);

// The name of the keys that sign markers: a spare set, if the scenario withdraws any key.
std::string marker_key_name(const Scenario& scenario);

// The scenario's records, and those that markers need in order to be accepted.
RpkiData initial_rpki(const Scenario& scenario, const std::vector<const Target*>& players,
                      KeyStore& keys);
// Within one list of edits, the ASPAs of a customer are united.
RpkiData edited(RpkiData data, const std::vector<RpkiEdit>& edits, KeyStore& keys);

}  // namespace pathproof
