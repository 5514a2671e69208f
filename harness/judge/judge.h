// From a scenario's checks and the state of the wire to results.
#pragma once

#include "harness/judge/sender_rules.h"
#include "harness/judge/snapshot.h"
#include "harness/scenario/scenario.h"

namespace pathproof {

class Judge {
 public:
  // With `strict`, a broken SHOULD fails. `keys` has every key of the run, published or not.
  Judge(const Scenario& scenario, const Catalogue& catalogue, bool strict, KeyTable keys);

  [[nodiscard]] CheckResult judge(const Check& check, const Snapshot& snapshot) const;
  // For a check that the run did not reach. It never passes.
  [[nodiscard]] CheckResult unobserved(const Check& check, const Snapshot& snapshot,
                                       Outcome outcome, const std::string& why) const;

  // Holds a target's message to the sender's rules.
  void audit(const ObservedMessage& observed, const Snapshot& snapshot);
  // Finds the sessions that are down although nothing in the scenario calls for that. Throws
  // std::runtime_error for one between simulated routers.
  void audit_sessions(const Snapshot& snapshot);
  // Keeps the first of each kind and subject.
  void add(const Finding& finding);

  [[nodiscard]] std::vector<Finding> findings() const;

 private:
  [[nodiscard]] Outcome gravity(const std::string& requirement) const;

  const Catalogue& catalogue_;
  bool strict_;
  KeyTable keys_;
  std::set<SessionId> scripted_;  // Where the scenario, not the router, chose what is sent.
  std::map<std::pair<std::string, std::string>, Finding> findings_;
};

}  // namespace pathproof
