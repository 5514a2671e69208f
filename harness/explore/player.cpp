#include "harness/explore/player.h"

#include "harness/explore/diagnosis.h"
#include "harness/explore/fresh_copy.h"
#include "harness/explore/model_watch.h"
#include "harness/history/repair.h"

namespace pathproof::explore {
namespace {

class Player {
 public:
  Player(const Playing& playing, const RunSettings& settings)
      : playing_(playing), settings_(settings) {}

  Played play() {
    const std::optional<SentRoutes> old = play_history();
    if (old && playing_.with_fresh_copy && !out_of_time()) {
      compare_with_fresh_copy(*old);
    }
    played_.coverage = coverage_.totals();
    return std::move(played_);
  }

 private:
  [[nodiscard]] bool out_of_time() const {
    return playing_.deadline && Clock::now() > *playing_.deadline;
  }

  // Of each rule's symptoms, only those with the shortest histories are worth sending back.
  void note(Symptom symptom) {
    constexpr std::ptrdiff_t most_for_a_rule = 4;
    if (symptom.may_be_one_of(playing_.known)) {
      ++played_.explained;
      return;
    }

    ++played_.seen[symptom.cause.rule];
    std::vector<Symptom>& all = played_.symptoms;
    const auto alike = [rule = symptom.cause.rule](const Symptom& each) {
      return each.cause.rule == rule;
    };
    all.insert(std::ranges::upper_bound(all, symptom.size, {}, &Symptom::size), std::move(symptom));
    if (std::ranges::count_if(all, alike) > most_for_a_rule) {
      all.erase(std::prev(std::find_if(all.rbegin(), all.rend(), alike).base()));
    }
  }

  // False if the lab can go no further.
  bool note(const Finding& finding, std::uint32_t round) {
    if (finding.outcome == Outcome::unsupported) {
      throw std::runtime_error(finding.text);
    }
    if (!findings_.insert(finding.kind).second) {
      return true;
    }
    Symptom symptom = symptom_of(finding, playing_.history.until(round));
    symptom.round = round;
    symptom.cause.traits = traits_of(leading_to(symptom, playing_.history));
    const bool ends = symptom.cause.ends_lab();
    note(std::move(symptom));
    return !ends;
  }

  // A router may take its lag to put the first RPKI data to use, so round 0 waits for that.
  bool play_round(std::uint32_t round, HistoryLab& lab, ModelWatch& watch) {
    const History& history = playing_.history;
    played_.events += round > 0 ? static_cast<std::uint32_t>(history.round(round).size()) : 0;
    watch.take(round, coverage_);
    lab.perform_round();
    if ((round == 0 && !history.setup.validated.empty()) ||
        playing_.pace.waits_after(round, history)) {
      lab.await_quiet();
    } else {
      lab.await_quiet([&] { return watch.holds(); });
    }

    std::vector<Symptom> symptoms = watch.end_round();
    for (const Finding& finding : lab.end_round()) {
      if (!note(finding, round)) {
        return false;
      }
    }
    for (Symptom& symptom : symptoms) {
      note(std::move(symptom));
    }
    return true;
  }

  // What the target sends in the end, if it gets there.
  std::optional<SentRoutes> play_history() {
    const History& history = playing_.history;
    const Scenario scenario = scenario_of(history, *settings_.catalogue);
    if (const auto missing = missing_for(jobs_for(scenario, settings_).at(0), settings_);
        !missing.empty()) {
      throw std::runtime_error("the history needs " + joined(missing, ", "));
    }

    HistoryLab lab(scenario, settings_);
    ModelWatch watch(history, lab, settings_.target.manifest.verdicts_by_community);
    for (std::uint32_t round = 0; round <= history.rounds(); ++round) {
      try {
        if ((round > 1 && out_of_time()) || !play_round(round, lab, watch)) {
          return std::nullopt;
        }
      } catch (const TargetFailure& failure) {
        note(failure.finding(), round);
        return std::nullopt;
      }
    }
    return routes_sent(lab.wire(), history.setup,
                       playing_.with_fresh_copy ? watch.comparable() : std::set<Prefix>());
  }

  // What goes wrong in the copy itself is for other histories to show: they begin afresh too.
  void compare_with_fresh_copy(const SentRoutes& old) {
    const History shortcut = repaired(shortcut_of(playing_.history));
    const Scenario scenario = scenario_of(shortcut, *settings_.catalogue);
    HistoryLab lab(scenario, settings_);
    ModelWatch watch(shortcut, lab, settings_.target.manifest.verdicts_by_community);
    CoverageCounter uncounted;
    try {
      for (std::uint32_t round = 0; round <= shortcut.rounds(); ++round) {
        watch.take(round, uncounted);
        lab.perform_round();
        lab.await_quiet([&] { return round > 0 && !Pace{.last = 1}.waits_after(round, shortcut); });
      }
    } catch (const TargetFailure&) {
      coverage_.count_failed_fresh_copy();
      return;
    }
    watch.end_round();
    if (!lab.end_round().empty()) {
      coverage_.count_failed_fresh_copy();
      return;
    }

    const std::set<Prefix> prefixes = watch.comparable();
    coverage_.count_fresh_comparisons(prefixes.size());
    for (Symptom& symptom :
         differences(old, routes_sent(lab.wire(), shortcut.setup, prefixes), playing_.history)) {
      note(std::move(symptom));
    }
  }

  const Playing& playing_;
  const RunSettings& settings_;
  Played played_;
  CoverageCounter coverage_;
  std::set<std::string> findings_;  // Their kinds.
};

}  // namespace

Played play(const Playing& playing, const RunSettings& settings) {
  return Player(playing, settings).play();
}

}  // namespace pathproof::explore
