// Holds the wire to the model, round after round.
#pragma once

#include "harness/explore/history_lab.h"
#include "harness/history/model_checks.h"

namespace pathproof::explore {

// A prefix is judged again only when the model or the wire has changed for it. One that is wrong is
// reported once, and is watched again when it has come right.
class ModelWatch {
 public:
  ModelWatch(const History& history, const HistoryLab& lab, std::set<VerdictKind> shown)
      : history_(history), lab_(lab), shown_(std::move(shown)), inputs_(history.setup) {}

  // Gives the model a round's events.
  void take(std::uint32_t round, CoverageCounter& coverage);
  // Whether no prefix has gone wrong in this round, as the wire is now.
  bool holds();
  // Those that have, once the network is quiet.
  std::vector<Symptom> end_round();

  // The prefixes that are right, and whose best route no tie-break has chosen.
  [[nodiscard]] std::set<Prefix> comparable() const;

 private:
  struct Watched {
    Outlook outlook;
    std::optional<std::size_t> judged_at;  // How many messages about it there were then.
    std::optional<ModelCheck> failing;
    bool reported = false;
  };

  void judge(const Prefix& prefix, Watched& watched) const;

  const History& history_;
  const HistoryLab& lab_;
  std::set<VerdictKind> shown_;
  Inputs inputs_;
  std::uint32_t round_ = 0;
  std::map<Prefix, Watched> prefixes_;
};

}  // namespace pathproof::explore
