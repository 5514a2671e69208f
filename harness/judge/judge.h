// From a scenario's checks and the state of the wire to results.
#pragma once

#include "harness/judge/sender_rules.h"
#include "harness/judge/snapshot.h"
#include "harness/scenario/scenario.h"

namespace pathproof {

struct Observation;

struct JudgeOptions {
  bool strict = false;      // A broken SHOULD fails, and so does a check that cannot fail.
  std::int64_t lag_ms = 0;  // How long the target is watched, for the advice on a slow one.
};

class Judge {
 public:
  // `keys` has every key of the run, published or not.
  Judge(const Scenario& scenario, const Catalogue& catalogue, JudgeOptions options, KeyTable keys);

  // For when the network is quiet.
  [[nodiscard]] CheckResult judge(const Check& check, const Snapshot& snapshot) const;
  // `mismatches` are those that the load found, and `checked` says in words what it looked at.
  [[nodiscard]] CheckResult judge_load(const Check& check, const Snapshot& snapshot,
                                       const std::string& checked,
                                       const std::vector<Mismatch>& mismatches) const;

  struct FirstLook {
    CheckResult result;
    bool stands = false;  // It passed on something that the router sent, and not on its silence.
  };
  // For before the network is quiet.
  [[nodiscard]] FirstLook first_look(const Check& check, const Snapshot& snapshot) const;

  // For a check that could not be observed. It never passes, and breaks no rule.
  [[nodiscard]] CheckResult cut_off(const Check& check, const Snapshot& snapshot, Outcome outcome,
                                    const std::string& why) const;

  // Holds a target's message to the sender's rules.
  void audit(const ObservedMessage& observed, const Snapshot& snapshot);
  // Finds the sessions that are down although nothing in the scenario calls for that. To be called
  // each time that the network is quiet, after the checks. Throws std::runtime_error for a session
  // between simulated routers.
  void audit_sessions(const Snapshot& snapshot);
  // Keeps the first of each kind and subject.
  void add(const Finding& finding);

  [[nodiscard]] std::vector<Finding> findings() const;

 private:
  [[nodiscard]] Observation observe(const Check& check, const Snapshot& snapshot) const;
  [[nodiscard]] Observation observe(const Condition& condition, const Check& check,
                                    const Snapshot& snapshot) const;
  [[nodiscard]] std::optional<std::uint32_t> obscuring_link(const Condition& condition,
                                                            const Snapshot& snapshot) const;
  [[nodiscard]] bool was_offered(const ExpectNone& absence, const Snapshot& snapshot) const;
  [[nodiscard]] CheckResult conclude(const Check& check, const Snapshot& snapshot,
                                     Observation observation) const;

  const Catalogue& catalogue_;
  JudgeOptions options_;
  KeyTable keys_;
  NonceLog nonces_;
  std::map<const Check*, std::string> cannot_fail_;
  std::set<SessionId> scripted_;  // Where the scenario, not the router, chose what is sent.
  std::set<std::pair<std::size_t, Prefix>> originated_;  // By which router.
  std::set<std::size_t> sent_raw_octets_;                // The routers that are.
  std::set<std::uint32_t> optional_links_;               // Only a MAY asks that they be up.
  std::set<std::uint32_t> lost_earlier_;                 // Down when the network was last quiet.
  std::map<std::pair<std::string, std::string>, Finding> findings_;
};

}  // namespace pathproof
