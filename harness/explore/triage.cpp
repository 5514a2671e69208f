#include "harness/explore/triage.h"

#include "harness/history/repair.h"
#include "harness/history/scenario_text.h"
#include "harness/language/loader.h"

namespace pathproof::explore {
namespace {

// A history that needs more waits than this is too slow to shrink at that pace.
constexpr std::uint32_t most_waits = 12;

// The ordinary judge has the last word. A check that was cut off shows nothing.
bool shows(const Result& result, const Symptom& symptom) {
  if (!symptom.prefix) {
    return std::ranges::count(result.findings, symptom.cause.rule, &Finding::kind) > 0;
  }
  return !result.checks.empty() && went_wrong(result.checks.back().outcome) &&
         !result.checks.back().cut_off;
}

bool is_must(const Cause& cause, const Catalogue& catalogue) {
  return std::ranges::any_of(split_list(cause.rule), [&](const std::string& id) {
    return catalogue.find(id) == nullptr || catalogue.at(id).level == Level::must;
  });
}

}  // namespace

bool Triage::explained(const Cause& cause) const {
  return std::ranges::any_of(known_, [&](const Cause& each) { return each.explains(cause); });
}

bool Triage::out_of_time() const {
  return labs_.interrupted() || (deadline_ && Clock::now() > *deadline_);
}

void Triage::take(const std::vector<Playing>& batches, const std::vector<Played>& outcomes) {
  std::vector<std::pair<const Symptom*, const History*>> suspects;
  for (std::size_t i = 0; i < batches.size(); ++i) {
    for (const Symptom& symptom : outcomes[i].symptoms) {
      suspects.emplace_back(&symptom, &batches[i].history);
    }
  }
  std::ranges::stable_sort(suspects, {}, [](const auto& each) { return each.first->size; });

  ++turn_;
  for (const auto& [symptom, history] : suspects) {
    Effort& effort = efforts_[symptom->cause.rule];
    if (explained(symptom->cause) || turn_ < effort.next_turn) {
      continue;
    }
    if (labs_.interrupted() || (out_of_time() && !found_.empty())) {
      ++left_over_;
    } else if (!investigate({history->until(symptom->round), *symptom}) && ++effort.in_vain > 1) {
      effort.next_turn = turn_ + effort.in_vain - 1;
    }
  }
}

// The symptom may change as the history shrinks, but not into another sort of fault.
Trial Triage::trial_for(const Symptom& sought, Pace pace) {
  const auto alike = [this, sought](const Symptom& seen) {
    const Catalogue& catalogue = *labs_.settings().catalogue;
    return sought.prefix
               ? seen.prefix && is_must(seen.cause, catalogue) == is_must(sought.cause, catalogue)
               : seen.cause.rule == sought.cause.rule && !seen.prefix;
  };
  pace.last = std::max(pace.last, sought.by_fresh_copy ? 1U : 0U);

  return [=, this](const std::vector<History>& histories) {
    std::vector<Playing> all;
    all.reserve(histories.size());
    for (const History& history : histories) {
      all.push_back({history, pace, sought.by_fresh_copy});
    }

    std::vector<std::optional<Symptom>> symptoms;
    for (Played& played : labs_.play_all(all)) {
      std::erase_if(played.symptoms, std::not_fn(alike));
      const auto first = std::ranges::min_element(played.symptoms, {}, [&](const Symptom& each) {
        return std::pair(explained(each.cause), each.round);
      });
      symptoms.push_back(first != played.symptoms.end() ? std::optional(*first) : std::nullopt);
    }
    return symptoms;
  };
}

// A fault mostly needs only its own prefix; if not, its lane, or the whole batch.
std::optional<Example> Triage::confirm(const Example& suspect, Pace pace) {
  std::vector<History> histories;
  if (const auto& prefix = suspect.symptom.prefix) {
    histories = {narrowed_to(suspect.history, *prefix), lane_of(suspect.history, *prefix)};
  }
  histories.push_back(suspect.history);

  std::size_t last_size = SIZE_MAX;
  for (const History& each : histories) {
    const History history = repaired(each);
    if (std::exchange(last_size, history.events.size()) == history.events.size()) {
      continue;
    }
    if (const std::optional<Symptom> seen = trial_for(suspect.symptom, pace)({history}).at(0)) {
      return Example{repaired(history.until(seen->round)), *seen};
    }
  }
  return std::nullopt;
}

// False if nothing new came of it. What fails only because the rounds follow fast on one another
// does not fail as a scenario, and is tried again at a scenario's pace.
bool Triage::investigate(const Example& suspect) {
  for (const Pace pace : {Pace(), Pace{.last = most_waits}}) {
    const std::optional<Example> confirmed = confirm(suspect, pace);
    if (!confirmed) {
      continue;
    }
    if (explained(confirmed->symptom.cause)) {
      return false;
    }

    hooks_.on_progress(fmt::format("shrinking {} events that break {}", confirmed->history.length(),
                                   confirmed->symptom.cause.rule));
    auto [example, leads_to_known] = shrink(*confirmed, trial_for(confirmed->symptom, pace), known_,
                                            [this] { return out_of_time(); });
    Cause& cause = example.symptom.cause;
    cause.traits = traits_of(example.history);
    if (leads_to_known ||
        std::ranges::any_of(found_, [&](const Cause& each) { return each.same_fault_as(cause); })) {
      known_.push_back(cause);
      return false;
    }
    if (report(example)) {
      return true;
    }
    if (labs_.interrupted()) {
      hooks_.on_unfinished(cause, text_of(example));
      return false;
    }
  }
  ++(labs_.interrupted() ? left_over_ : unconfirmed_);
  return false;
}

std::string Triage::text_of(const Example& example) const {
  const auto& [history, symptom] = example;
  const RunSettings& settings = labs_.settings();
  std::map<std::uint32_t, std::string> checks{{history.rounds(), symptom.check}};
  if (!symptom.check_before.empty() && history.rounds() > 0) {
    checks[history.rounds() - 1] = symptom.check_before;
  }

  const std::string description = fmt::format(
      "pathproof explore found this in {} {} with seed {}. {}", settings.target.manifest.name,
      settings.target.version, settings.seed, symptom.detail);
  return scenario_text(history, {symptom.cause.scenario_id(), symptom.title, description}, checks);
}

bool Triage::report(const Example& example) {
  const std::string text = text_of(example);
  const Cause& cause = example.symptom.cause;
  const std::optional<Result> result =
      labs_.run(parse_scenarios(cause.scenario_id(), text, *labs_.settings().catalogue).at(0));
  if (!result || !shows(*result, example.symptom)) {
    return false;
  }

  known_.push_back(cause);
  found_.push_back(cause);
  hooks_.on_find({cause, text, *result});
  return true;
}

}  // namespace pathproof::explore
