// The parts of the loader that read records, actions and checks. Each reports what is wrong,
// and leaves out what it could not read.
#pragma once

#include <functional>

#include "harness/language/topology_reader.h"
#include "harness/scenario/scenario.h"

namespace pathproof {

struct Reading {
  const TopologyReader& names;
  const Catalogue& catalogue;
  Scenario& scenario;
  // Appends a step. Throws InputError once the file has made too many.
  std::function<void(Step)> add;
};

// The list in 'prefix'.
std::vector<Prefix> read_prefixes(const Fields& fields);

// The same, with the SAFI that 'multicast' gives them on these sessions.
std::vector<Prefix> read_destinations(const Fields& fields, const TopologyReader& names,
                                      const std::vector<SessionId>& sessions);

// A list of revisions, such as "bgpsec-08 aspa-11".
Profile profile_from(std::string_view text);

// The <roa>, <aspa> and <key> children. `as_written` keeps provider lists that a cache would not
// send.
std::vector<RpkiEdit> read_records(const Fields& parent, const Profile& profile,
                                   bool as_written = false);

void read_rpki(const Fields& fields, Scenario& scenario);
ExpectRtr read_rtr(const Fields& fields, const TopologyReader& names, const CachePlan& plan);
Fault read_fault(const Fields& fields, const SecurePath& path, const Prefix& prefix);

// These add to the scenario's steps.
void read_cache_step(const Fields& fields, const Reading& reading);
void read_action(const Fields& fields, const Reading& reading);
void read_check(const Fields& fields, const Reading& reading);
void read_load(const Fields& fields, const Reading& reading);
void read_sweep(const Fields& fields, const Reading& reading);

// What every kind of check has: its place and its rules, and no condition yet.
Check read_blank_check(const Fields& fields, const Catalogue& catalogue);
std::uint32_t read_since(const Fields& fields);

}  // namespace pathproof
