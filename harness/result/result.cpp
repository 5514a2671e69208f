#include "harness/result/result.h"

#include <fmt/chrono.h>

#include <algorithm>
#include <set>

namespace pathproof {
namespace {

template <class Test>
std::size_t count_in(const Result& result, Test test) {
  return static_cast<std::size_t>(std::ranges::count_if(result.checks, test) +
                                  std::ranges::count_if(result.findings, test));
}

}  // namespace

void Result::conclude() {
  outcome = missing.empty() ? Outcome::pass : Outcome::unsupported;
  for (const Outcome worse : {Outcome::unsupported, Outcome::fail, Outcome::error}) {
    if (count_in(*this, [&](const auto& each) { return each.outcome == worse; }) > 0) {
      outcome = worse;
    }
  }
}

bool Result::has_cause() const {
  return std::ranges::count(findings, Outcome::fail, &Finding::outcome) > 0 ||
         std::ranges::any_of(checks, [](const CheckResult& check) {
           return check.outcome == Outcome::fail && !check.cut_off;
         });
}

bool Result::newly_failed() const {
  const auto is_new = [](const auto& each) {
    return each.outcome == Outcome::fail && each.known.empty();
  };
  const bool explained = has_cause();
  return outcome == Outcome::fail && (std::ranges::any_of(findings, is_new) ||
                                      std::ranges::any_of(checks, [&](const CheckResult& check) {
                                        return is_new(check) && !(check.cut_off && explained);
                                      }));
}

std::size_t Result::warnings() const {
  return count_in(*this, [](const auto& each) { return each.outcome == Outcome::warning; });
}

std::string Result::label() const {
  const std::string again = repetition > 1 ? fmt::format(", run {}", repetition) : "";
  return fmt::format("{} ({}{})", id, under_test, again);
}

std::string Result::plain_label() const {
  return plain_id() + label().substr(id.size());
}

std::string Result::lack() const {
  if (!missing.empty()) {
    return "needs " + joined(missing, ", ");
  }
  std::set<std::string> reasons;
  for (const CheckResult& check : checks) {
    if (check.outcome == Outcome::unsupported) {
      reasons.insert(check.note.empty() ? check.observed : check.observed + ". " + check.note);
    }
  }
  return joined(reasons, "; ");
}

std::string to_string(const TargetIdentity& target) {
  return fmt::format("{} {}", target.name, target.version);
}

std::string date_now() {
  return fmt::format("{:%Y-%m-%d %H:%M} UTC", fmt::gmtime(std::time(nullptr)));
}

std::size_t Run::count(Outcome outcome) const {
  return static_cast<std::size_t>(std::ranges::count(results, outcome, &Result::outcome));
}

bool Run::never_started() const {
  const auto tried = [](const Result& result) { return result.missing.empty(); };
  return std::ranges::any_of(results, tried) &&
         std::ranges::none_of(
             results, [&](const Result& result) { return tried(result) && result.started; });
}

int Run::exit_status() const {
  // One shard may well hold only what the target does not support; the merged run decides.
  const bool nothing_tested = count(Outcome::pass) + count(Outcome::fail) == 0 && shards == 1;
  if (partial || count(Outcome::error) > 0 || nothing_tested || never_started()) {
    return 2;
  }
  const auto failed = [&](const Result& result) {
    return result.newly_failed() || (strict && !result.flags.empty());
  };
  return std::ranges::any_of(results, failed) ? 1 : 0;
}

}  // namespace pathproof
