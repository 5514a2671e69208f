#include "harness/explore/triage.h"

#include "harness/history/inputs.h"
#include "harness/history/repair.h"
#include "harness/history/scenario_text.h"
#include "harness/language/loader.h"

namespace pathproof::explore {
namespace {

// A history that needs more waits than this is too slow to shrink at that pace.
constexpr std::uint32_t most_waits = 12;
constexpr std::array paces{Pace(), Pace{.last = most_waits}};

constexpr std::size_t few_events = 3;

// The ordinary judge has the last word. A check that was cut off shows nothing.
bool shows(const Result& result, const Symptom& symptom) {
  if (!symptom.prefix) {
    return std::ranges::count(result.findings, symptom.cause.rule, &Finding::kind) > 0;
  }
  return !result.checks.empty() && went_wrong(result.checks.back().outcome) &&
         !result.checks.back().cut_off;
}

// A wrong path, say, fails a check and breaks a sender's rule too. Either may be noticed first.
std::vector<Cause> with_findings(const Cause& cause, const std::optional<Result>& result) {
  std::vector<Cause> all{cause};
  for (const Finding& finding : result ? result->findings : std::vector<Finding>()) {
    if (const Cause other{finding.kind, cause.traits};
        went_wrong(finding.outcome) && !other.ends_lab()) {
      all.push_back(other);
    }
  }
  return all;
}

bool is_must(const Cause& cause, const Catalogue& catalogue) {
  return std::ranges::any_of(split_list(cause.rule), [&](const std::string& id) {
    return catalogue.find(id) == nullptr || catalogue.at(id).level == Level::must;
  });
}

// The symptom may change as the history shrinks, but not into another sort of fault.
bool is_like(const Symptom& seen, const Symptom& sought, const Catalogue& catalogue) {
  return sought.prefix
             ? seen.prefix && is_must(seen.cause, catalogue) == is_must(sought.cause, catalogue)
             : seen.cause.rule == sought.cause.rule && !seen.prefix;
}

Playing trial_of(const History& history, const Symptom& sought, Pace pace) {
  pace.last = std::max(pace.last, sought.by_fresh_copy ? 1U : 0U);
  return {history, pace, sought.by_fresh_copy};
}

// A fault mostly needs only its own prefix; if not, its lane, or the whole batch. A crash, or a bad
// message, mostly needs only the last round.
std::vector<History> widening_parts_of(const Example& seen_once) {
  std::vector<History> parts;
  const auto add = [&](History part) {
    part = repaired(std::move(part));
    if (parts.empty() || parts.back().events.size() != part.events.size()) {
      parts.push_back(std::move(part));
    }
  };
  if (const auto& prefix = seen_once.symptom.prefix) {
    add(narrowed_to(seen_once.history, *prefix));
    add(lane_of(seen_once.history, *prefix));
  } else {
    History last = seen_once.history;
    std::erase_if(last.events,
                  [&](const Event& event) { return event.round < seen_once.symptom.round; });
    add(std::move(last));
  }
  add(seen_once.history);
  return parts;
}

}  // namespace

bool Triage::out_of_time() const {
  return labs_.interrupted() || (deadline_ && Clock::now() > *deadline_);
}

bool Triage::found_before(const Cause& cause) const {
  return std::ranges::any_of(found_, [&](const Cause& each) { return each.same_fault_as(cause); });
}

void Triage::take(const History& batch, const Played& played) {
  queue_.add_batch(batch, played);
}

void Triage::conclude(const std::string& rule, Task<bool>& investigation) {
  bool fruitful = false;
  try {
    fruitful = investigation.take();
  } catch (const std::runtime_error& error) {
    errors_.push_back(
        fmt::format("a mismatch under {} could not be tried again: {}", rule, error.what()));
  }
  queue_.end_turn(rule, fruitful);
}

void Triage::attend(std::size_t at_once) {
  for (auto each = investigations_.begin(); each != investigations_.end();) {
    if (each->second.done()) {
      conclude(each->first, each->second);
      each = investigations_.erase(each);
    } else {
      ++each;
    }
  }

  // A run must not pass only because its time was up.
  queue_.drop_explained_by(known_);
  if (labs_.interrupted() || (out_of_time() && any_failure_)) {
    queue_.drop_all();
  }

  while (investigations_.size() < at_once) {
    std::optional<Example> seen_once = queue_.begin_turn();
    if (!seen_once) {
      break;
    }
    const std::string rule = seen_once->symptom.cause.rule;
    investigations_.emplace(rule, investigate(std::move(*seen_once)));
  }
}

std::optional<Symptom> Triage::like_sought(Played played, const Symptom& sought) const {
  std::erase_if(played.symptoms, [&](const Symptom& seen) {
    return !is_like(seen, sought, *labs_.settings().catalogue);
  });
  const auto first = std::ranges::min_element(played.symptoms, {}, [&](const Symptom& each) {
    return std::pair(explained(each.cause, known_), each.round);
  });
  return first != played.symptoms.end() ? std::optional(*first) : std::nullopt;
}

// An edit that leaves a history which cannot be played is only of no use.
Task<Symptoms> Triage::try_all(const std::vector<History>& histories, const Symptom& sought,
                               Pace pace) {
  std::vector<Playing> all;
  all.reserve(histories.size());
  for (const History& history : histories) {
    all.push_back(trial_of(history, sought, pace));
    all.back().deadline = deadline_;
  }
  std::vector<Played> outcomes = co_await labs_.play_all(std::move(all));

  Symptoms symptoms;
  for (Played& played : outcomes) {
    symptoms.push_back(like_sought(std::move(played), sought));
  }
  co_return symptoms;
}

Task<std::optional<Example>> Triage::confirm(const Example& seen_once, Pace pace) {
  for (const History& history : widening_parts_of(seen_once)) {
    std::vector<Playing> alone(1, trial_of(history, seen_once.symptom, pace));
    std::vector<Played> outcomes = co_await labs_.play_all(std::move(alone));
    if (!outcomes.at(0).error.empty()) {
      throw std::runtime_error(outcomes[0].error);
    }
    if (const auto seen = like_sought(std::move(outcomes[0]), seen_once.symptom)) {
      co_return Example{repaired(leading_to(*seen, history)), *seen};
    }
  }
  co_return std::nullopt;
}

// False if nothing new came of it. What fails only because the rounds follow fast on one another
// does not fail as a scenario, and is tried again at a scenario's pace.
Task<bool> Triage::investigate(Example seen_once) {
  for (const Pace pace : paces) {
    const std::optional<Example> confirmed = co_await confirm(seen_once, pace);
    if (!confirmed) {
      continue;
    }
    const Symptom& sought = confirmed->symptom;
    if (explained(sought.cause, known_)) {
      co_return false;
    }

    hooks_.on_progress(fmt::format("shrinking {} events that break {}", confirmed->history.length(),
                                   sought.cause.rule));
    const Trial trial = [&](const std::vector<History>& all) { return try_all(all, sought, pace); };
    const std::function<bool()> gives_up = [this] { return out_of_time(); };
    Shrunk shrunk = co_await shrink(*confirmed, trial, known_, gives_up);

    Example& example = shrunk.example;
    Cause& cause = example.symptom.cause;
    cause.traits = traits_of(example.history);
    if (shrunk.leads_to || explained(cause, known_)) {
      hooks_.on_progress(
          fmt::format("a known fault: {}", to_string(shrunk.leads_to.value_or(cause))));
      known_.push_back(cause);
      co_return false;
    }
    if (co_await report(example, shrunk.finished)) {
      co_return true;
    }
  }
  if (!labs_.interrupted()) {
    hooks_.on_progress(fmt::format("did not show again: {}. {}", to_string(seen_once.symptom.cause),
                                   seen_once.symptom.detail));
    ++unconfirmed_;
  }
  co_return false;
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

// Half shrunk, a history can be told from the known faults only if it is short, and has not all
// that one of them needs. Its rule is no guide yet.
bool Triage::stands_apart(const Example& half_shrunk) const {
  return half_shrunk.history.events.size() <= few_events &&
         std::ranges::none_of(faults_, [&](const Cause& each) {
           const Traits needed = distinctive(each.traits);
           return needed.any() && needed.within(half_shrunk.symptom.cause.traits);
         });
}

Task<std::optional<Result>> Triage::run(const std::string& id, const std::string& text) {
  Scenario scenario = parse_scenarios(id, text, *labs_.settings().catalogue).at(0);
  std::optional<Result> result = co_await labs_.run(std::move(scenario));
  if (result && result->outcome == Outcome::error) {
    throw std::runtime_error(result->findings.empty() ? "its scenario could not be judged"
                                                      : result->findings[0].text);
  }
  co_return result;
}

// The check demands what a fresh copy sent once, in haste. Unless a copy also sends that at the
// pace of a scenario, the file would fail a correct router.
Task<bool> Triage::fresh_copy_fails_too(const Example& example) {
  const History shortcut = repaired(shortcut_of(example.history));
  const std::string id = example.symptom.cause.scenario_id() + "/fresh-copy";
  const std::string text = scenario_text(shortcut, {id, "A fresh copy passes the same check"},
                                         {{shortcut.rounds(), example.symptom.check}});
  const std::optional<Result> result = co_await run(id, text);
  co_return result && (result->checks.empty() || went_wrong(result->checks.back().outcome));
}

// False if the file does not fail, or fails for no fault. Other investigations may end while it is
// run.
Task<bool> Triage::report(const Example& example, bool fully_shrunk) {
  const std::string text = text_of(example);
  const Cause& cause = example.symptom.cause;
  const bool is_plain = fully_shrunk || stands_apart(example);
  const auto is_unfinished = [&] { return labs_.interrupted() || (!is_plain && any_failure_); };

  std::optional<Result> result;
  if (!is_unfinished() && !(any_failure_ && found_before(cause))) {
    if (example.symptom.by_fresh_copy) {
      if (co_await fresh_copy_fails_too(example)) {
        co_return false;
      }
    }
    const std::string id = cause.scenario_id();
    result = co_await run(id, text);
    if (result && !shows(*result, example.symptom)) {
      co_return false;
    }
  }

  // A failure must not pass for a form of what was only a warning.
  const bool is_first_failure = !any_failure_ && result && result->outcome == Outcome::fail;
  const std::vector<Cause> forms = with_findings(cause, result);
  const bool is_alike =
      std::ranges::any_of(forms, [&](const Cause& each) { return found_before(each); });

  if (is_unfinished()) {
    hooks_.on_unfinished(cause, text);
  } else if (is_alike && !is_first_failure) {
    hooks_.on_alike(cause, text);
  } else {
    std::ranges::copy(forms, std::back_inserter(found_));
    any_failure_ |= is_first_failure;
    hooks_.on_find({cause, text, *result});
  }
  faults_.push_back(cause);
  known_.push_back(cause);
  co_return true;
}

}  // namespace pathproof::explore
