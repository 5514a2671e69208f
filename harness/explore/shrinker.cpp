#include "harness/explore/shrinker.h"

#include "harness/history/repair.h"
#include "harness/history/scenario_text.h"
#include "harness/history/simplify.h"

namespace pathproof::explore {
namespace {

std::size_t fingerprint(const History& history) {
  return std::hash<std::string>()(scenario_text(history, {}, {}));
}

// A trial is mostly waiting, so all of a simplification's edits are tried side by side. Those that
// work are then tried together.
class Shrinker {
 public:
  Shrinker(Example example, const Trial& trial, const std::vector<Cause>& known)
      : best_{std::move(example)}, trial_(trial), known_(known) {
    passed_through_.insert(fingerprint(best_.example.history));
  }

  // False if it gained nothing.
  bool apply(const Simplification& simplification) {
    if (surely_known_) {
      return false;
    }
    const std::vector<Edit> edits = simplification.edits(best_.example.history);
    std::vector<std::vector<Edit>> singles;
    singles.reserve(edits.size());
    for (const Edit& edit : edits) {
      singles.push_back({edit});
    }
    std::map<std::size_t, Example> failing = try_each(singles, simplification.reduces);
    if (failing.empty() || surely_known_) {
      return false;
    }

    std::vector<Edit> good;
    good.reserve(failing.size());
    for (const auto& [index, example] : failing) {
      good.push_back(edits[index]);
    }
    std::map<std::size_t, Example> together;
    for (; together.empty() && good.size() > 1; good.resize(good.size() * 2 / 3)) {
      together = try_each({good}, false);
    }

    best_ = {std::move((together.empty() ? failing : together).begin()->second)};
    passed_through_.insert(fingerprint(best_.example.history));
    return true;
  }

  [[nodiscard]] bool leads_to_known() const { return best_.leads_to_known; }
  Shrunk take() { return std::move(best_); }

 private:
  // Those that still fail, by their place in the list.
  std::map<std::size_t, Example> try_each(const std::vector<std::vector<Edit>>& lists,
                                          bool reduces) {
    std::vector<std::size_t> places;
    std::vector<History> candidates;
    for (std::size_t i = 0; i < lists.size(); ++i) {
      History history = best_.example.history;
      std::for_each(lists[i].rbegin(), lists[i].rend(), [&](const Edit& edit) { edit(history); });
      history = repaired(std::move(history));
      if (const std::size_t print = fingerprint(history);
          !passed_through_.contains(print) && tried_.insert(print).second) {
        places.push_back(i);
        candidates.push_back(std::move(history));
      }
    }

    std::map<std::size_t, Example> failing;
    const std::vector<std::optional<Symptom>> symptoms = trial_(candidates);
    for (std::size_t i = 0; i < candidates.size(); ++i) {
      const std::optional<Symptom>& symptom = symptoms.at(i);
      if (!symptom) {
        continue;
      }
      // It may be wanted again, on the way from another history.
      tried_.erase(fingerprint(candidates[i]));
      if (std::ranges::any_of(known_,
                              [&](const Cause& each) { return each.explains(symptom->cause); })) {
        best_.leads_to_known |= reduces;
        surely_known_ |= reduces && symptom->round == candidates[i].rounds() &&
                         symptom->detail == best_.example.symptom.detail;
      } else {
        failing[places[i]] = {repaired(candidates[i].until(symptom->round)), *symptom};
      }
    }
    return failing;
  }

  Shrunk best_;
  const Trial& trial_;
  const std::vector<Cause>& known_;
  // The very same mismatch, in a smaller history, has been put down to a known fault.
  bool surely_known_ = false;
  std::set<std::size_t> tried_;           // In vain.
  std::set<std::size_t> passed_through_;  // So that it cannot go in a circle.
};

}  // namespace

Shrunk shrink(Example example, const Trial& trial, const std::vector<Cause>& known,
              const std::function<bool()>& gives_up) {
  Shrinker shrinker(std::move(example), trial, known);
  const auto apply_all = [&](bool renumbering) {
    bool gained = false;
    for (const Simplification& simplification : simplifications()) {
      while (simplification.renumbers == renumbering && !gives_up() &&
             shrinker.apply(simplification)) {
        gained = true;
      }
    }
    return gained;
  };

  while (apply_all(false)) {
  }
  if (!shrinker.leads_to_known()) {
    apply_all(true);
  }
  return shrinker.take();
}

}  // namespace pathproof::explore
