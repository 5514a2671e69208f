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
  Shrinker(Example example, const Trial& trial, const std::vector<Cause>& known,
           const std::function<bool()>& gives_up)
      : best_{std::move(example)}, trial_(trial), known_(known), gives_up_(gives_up) {
    passed_through_.insert(fingerprint(best_.example.history));
  }

  // Each simplification of one sort, for as long as it gains. False if none did.
  Task<bool> apply_all(bool renumbering) {
    bool gained = false;
    for (const Simplification& simplification : simplifications()) {
      for (bool gains = simplification.renumbers == renumbering; gains;) {
        gains = co_await apply(simplification);
        gained |= gains;
      }
    }
    co_return gained;
  }

  [[nodiscard]] bool leads_to_known() const { return best_.leads_to.has_value(); }
  Shrunk take() { return std::move(best_); }

 private:
  Task<bool> apply(const Simplification& simplification) {
    best_.finished = surely_known_ || !gives_up_();
    if (surely_known_ || !best_.finished) {
      co_return false;
    }
    const std::vector<Edit> edits = simplification.edits(best_.example.history);
    std::vector<std::vector<Edit>> singles;
    singles.reserve(edits.size());
    for (const Edit& edit : edits) {
      singles.push_back({edit});
    }
    std::map<std::size_t, Example> failing = co_await try_each(singles, simplification.reduces);
    if (failing.empty() || surely_known_) {
      co_return false;
    }

    std::vector<Edit> good;
    good.reserve(failing.size());
    for (const auto& [index, example] : failing) {
      good.push_back(edits[index]);
    }
    std::map<std::size_t, Example> together;
    for (; together.empty() && good.size() > 1; good.resize(good.size() * 2 / 3)) {
      const std::vector<std::vector<Edit>> at_once(1, good);
      together = co_await try_each(at_once, false);
    }

    best_ = {std::move((together.empty() ? failing : together).begin()->second)};
    passed_through_.insert(fingerprint(best_.example.history));
    co_return true;
  }

  // Those that still fail, by their place in the list.
  Task<std::map<std::size_t, Example>> try_each(const std::vector<std::vector<Edit>>& lists,
                                                bool reduces) {
    const Traits allowed = traits_of(best_.example.history) | Traits{Trait::ibgp};
    std::vector<std::size_t> places;
    std::vector<History> candidates;
    for (std::size_t i = 0; i < lists.size(); ++i) {
      History history = best_.example.history;
      std::for_each(lists[i].rbegin(), lists[i].rend(), [&](const Edit& edit) { edit(history); });
      history = repaired(std::move(history));
      // To take a hop away may leave an empty path, say, which is no simpler.
      if (const std::size_t print = fingerprint(history);
          distinctive(traits_of(history)).within(allowed) && !passed_through_.contains(print) &&
          tried_.insert(print).second) {
        places.push_back(i);
        candidates.push_back(std::move(history));
      }
    }

    std::map<std::size_t, Example> failing;
    const Symptoms symptoms = co_await trial_(candidates);
    for (std::size_t i = 0; i < candidates.size(); ++i) {
      const std::optional<Symptom>& symptom = symptoms.at(i);
      if (!symptom) {
        continue;
      }
      // It may be wanted again, on the way from another history.
      tried_.erase(fingerprint(candidates[i]));
      if (explained(symptom->cause, known_)) {
        best_.leads_to = reduces ? symptom->cause : best_.leads_to;
        surely_known_ |= reduces && symptom->round == candidates[i].rounds() &&
                         symptom->detail == best_.example.symptom.detail;
      } else {
        failing[places[i]] = {repaired(leading_to(*symptom, candidates[i])), *symptom};
      }
    }
    co_return failing;
  }

  Shrunk best_;
  const Trial& trial_;
  const std::vector<Cause>& known_;
  const std::function<bool()>& gives_up_;
  // The very same mismatch, in a smaller history, has been put down to a known fault.
  bool surely_known_ = false;
  std::set<std::size_t> tried_;           // In vain.
  std::set<std::size_t> passed_through_;  // So that it cannot go in a circle.
};

}  // namespace

Task<Shrunk> shrink(Example example, const Trial& trial, const std::vector<Cause>& known,
                    const std::function<bool()>& gives_up) {
  Shrinker shrinker(std::move(example), trial, known, gives_up);
  for (bool gained = true; gained;) {
    gained = co_await shrinker.apply_all(false);
  }
  if (!shrinker.leads_to_known()) {
    co_await shrinker.apply_all(true);
  }
  co_return shrinker.take();
}

}  // namespace pathproof::explore
