// What the cache serves in a scenario.
#pragma once

#include "harness/lab/key_store.h"
#include "harness/scenario/scenario.h"
#include "harness/targets/target.h"

namespace pathproof {

// The name of the keys that sign markers: a spare set, if the scenario withdraws any key.
std::string marker_key_name(const Scenario& scenario);

// The scenario's records, and those that markers need in order to be accepted.
RpkiData initial_rpki(const Scenario& scenario, const std::vector<const Target*>& occupants,
                      KeyStore& keys);

// Within one list of edits, the ASPAs of a customer are united.
RpkiData edited(RpkiData data, const std::vector<RpkiEdit>& edits, KeyStore& keys);

}  // namespace pathproof
