#include "harness/run/variant_triage.h"

#include "harness/run/runner.h"

namespace pathproof {
namespace {

std::set<std::string> wrongs_of(const Result& result) {
  std::set<std::string> wrongs;
  for (std::size_t i = 0; i < result.checks.size(); ++i) {
    if (went_wrong(result.checks[i].outcome)) {
      wrongs.insert(std::to_string(i));
    }
  }
  for (const Finding& finding : result.findings) {
    if (went_wrong(finding.outcome)) {
      wrongs.insert(finding.kind);
    }
  }
  return wrongs;
}

std::set<std::string> without(const std::set<std::string>& all, const std::set<std::string>& some) {
  std::set<std::string> rest;
  std::ranges::set_difference(all, some, std::inserter(rest, rest.end()));
  return rest;
}

// A router that cannot read a legal message has a fault in its reading. The rule that the check is
// about was then never put to it.
void withdraw_blame(Result& result, const std::set<std::string>& wrongs) {
  for (std::size_t i = 0; i < result.checks.size(); ++i) {
    for (auto& [id, evidence] : result.checks[i].rules) {
      if (evidence == RuleEvidence::broken && wrongs.contains(std::to_string(i))) {
        evidence = RuleEvidence::not_observed;
      }
    }
  }
}

}  // namespace

VariantTriage::VariantTriage(const RunSettings& settings, Release release)
    : settings_(settings), release_(std::move(release)) {
  settings_.out.clear();
}

void VariantTriage::take(const Job& job, Result result) {
  if (!result.variant) {
    plain_wrongs_[result.label()] = wrongs_of(result);
  }
  if (!result.variant || result.outcome == Outcome::error || wrongs_of(result).empty()) {
    release_(job, std::move(result));
  } else {
    cases_.push_back({job, std::move(result)});
  }
}

// In waves, each of which tries first what mattered in the earlier ones. The order is fixed, so
// that the same run always names the same causes.
void VariantTriage::explain(Pool& pool) {
  cases_.sort(
      [](const Case& one, const Case& other) { return one.result.label() < other.result.label(); });

  for (std::size_t size = 8; !cases_.empty() && !pool.interrupted(); size *= 4) {
    const auto end =
        std::next(cases_.begin(), static_cast<std::ptrdiff_t>(std::min(size, cases_.size())));
    for (bool running = true; std::exchange(running, false) && !pool.interrupted(); pool.finish()) {
      for (auto each = cases_.begin(); each != end; ++each) {
        running = run_next(*each, pool) || running;
      }
    }
    while (cases_.begin() != end && !pool.interrupted()) {
      conclude(cases_.front());
      cases_.pop_front();
    }
  }
}

void VariantTriage::close() {
  for (Case& each : std::exchange(cases_, {})) {
    release_(each.job, std::move(each.result));
  }
}

bool VariantTriage::run_next(Case& each, Pool& pool) {
  const std::string label = each.result.plain_label();
  const auto plain = plain_wrongs_.find(label);
  if (plain == plain_wrongs_.end()) {
    run_with({}, each, pool, [this, label](const Wrongs& seen) { plain_wrongs_[label] = seen; });
    return true;
  }

  const Wrongs own = without(wrongs_of(each.result), plain->second);
  each.own = own;
  if (own.empty()) {
    return false;
  }
  Narrowing& narrowing =
      each.narrowing ? *each.narrowing
                     : each.narrowing.emplace(each.job.scenario->variation.changes, suspects_);
  const std::optional<Changes> next = narrowing.next();
  if (next) {
    run_with(*next, each, pool, [&narrowing, own, tried = *next](const Wrongs& seen) {
      narrowing.learn(tried, without(own, seen) != own);
    });
  }
  return next.has_value();
}

void VariantTriage::run_with(const Changes& changes, Case& each, Pool& pool,
                             std::function<void(const Wrongs&)> done) {
  const VariantMaker& maker =
      each.maker ? *each.maker
                 : each.maker.emplace(*each.job.scenario->variation.plain, settings_.seed);
  if (!maker.allows(changes)) {
    done({});
    return;
  }

  const auto scenario = std::make_shared<const Scenario>(maker.with(changes));
  submit_job(pool, {scenario.get(), each.job.places}, settings_,
             [scenario, done = std::move(done)](const Result& result) { done(wrongs_of(result)); });
}

void VariantTriage::conclude(Case& each) {
  VariantNote note = each.result.variant.value_or(VariantNote());
  note.fails_as_plain = !each.narrowing;
  const Changes cause = each.narrowing ? each.narrowing->cause() : Changes();

  std::vector<std::string> meanings;
  for (const Change change : cause) {
    note.cause.push_back(to_string(change));
    meanings.push_back(fmt::format("{}: {}", change, meaning_of(change)));
  }
  if (note.fails_as_plain) {
    note.explanation = "it fails as the plain scenario does";
  } else if (cause.empty()) {
    note.explanation = "the plain scenario holds, and the failure did not come a second time";
  } else {
    note.explanation = fmt::format(
        "the {} {}", cause.size() == 1 ? "change that matters is" : "changes that matter are",
        joined(meanings, "; and "));
  }

  if (!note.fails_as_plain && (cause.empty() || std::ranges::any_of(cause, [](Change change) {
                                 return group_of(change) >= ChangeGroup::encoding;
                               }))) {
    withdraw_blame(each.result, each.own.value_or(Wrongs()));
  }
  if (!cause.empty() && std::ranges::count(suspects_, cause) == 0) {
    suspects_.push_back(cause);
  }
  each.result.variant = std::move(note);
  release_(each.job, std::move(each.result));
}

}  // namespace pathproof
