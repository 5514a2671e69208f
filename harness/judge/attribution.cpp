#include "harness/judge/attribution.h"

namespace pathproof {
namespace {

// A router is bound by the version that it asked for, and by the one that it fell back to.
bool binds_version(const Requirement& rule, const RtrState& client) {
  return rule.rtr_versions.empty() || !client.version || !client.first_version ||
         rule.rtr_versions.contains(*client.version) ||
         rule.rtr_versions.contains(*client.first_version);
}

bool could_be_broken(const Requirement& rule, RouteForm route) {
  return (rule.binds != Party::sender || route != RouteForm::none) &&
         (rule.binds != Party::signer || route == RouteForm::signed_path) &&
         (rule.binds != Party::forwarder || route == RouteForm::unsigned_path);
}

RuleEvidence evidence_for(const Requirement& rule, const Observation& observation) {
  const CheckResult& result = observation.result;
  if (result.outcome == Outcome::unsupported) {
    return RuleEvidence::unsupported;
  }
  if (!observation.conclusive || result.cut_off) {
    return RuleEvidence::not_observed;
  }
  if (result.outcome == Outcome::pass) {
    return RuleEvidence::kept;
  }
  return could_be_broken(rule, observation.route) ? RuleEvidence::broken
                                                  : RuleEvidence::not_observed;
}

// Sending a route unsigned is often allowed, and then the rules on signing say nothing. Sending no
// route at all is no such excuse.
Level level_of_failure(const std::vector<const Requirement*>& rules, RouteForm route) {
  std::set<Level> levels;
  for (const Requirement* rule : rules) {
    if (rule->binds != Party::signer || route != RouteForm::unsigned_path) {
      levels.insert(rule->level);
    }
  }
  if (levels.empty()) {
    std::ranges::transform(rules, std::inserter(levels, levels.end()), &Requirement::level);
  }
  return levels.empty() ? Level::must : *levels.begin();
}

}  // namespace

Outcome outcome_of_breach(Level level, bool strict) {
  if (level == Level::may) {
    return Outcome::unsupported;
  }
  return level == Level::should && !strict ? Outcome::warning : Outcome::fail;
}

void attribute_to_rules(const Check& check, const Catalogue& catalogue, const RtrState& client,
                        bool strict, Observation& observation) {
  CheckResult& result = observation.result;
  std::vector<const Requirement*> binding;
  std::vector<const Requirement*> for_others;  // They blame nobody, but can still give the level.
  bool any_of_another_version = false;
  for (const std::string& id : check.requirements) {
    const Requirement& rule = catalogue.at(id);
    if (rule.counts() && binds_version(rule, client)) {
      binding.push_back(&rule);
      result.rules[id] = evidence_for(rule, observation);
    } else if (rule.counts()) {
      any_of_another_version = true;
      result.rules[id] = RuleEvidence::not_binding;
    } else {
      for_others.push_back(&rule);
    }
  }

  for (const std::string& id : check.also_shows) {
    if (const Requirement& rule = catalogue.at(id); rule.counts()) {
      const RuleEvidence evidence = evidence_for(rule, observation);
      const RuleEvidence shown =
          evidence == RuleEvidence::broken ? RuleEvidence::not_observed : evidence;
      result.rules.try_emplace(id, binds_version(rule, client) ? shown : RuleEvidence::not_binding);
    }
  }

  if (result.outcome == Outcome::fail && !result.cut_off) {
    const bool unbound = binding.empty() && any_of_another_version;
    const Level level = level_of_failure(binding.empty() ? for_others : binding, observation.route);
    result.outcome = unbound ? Outcome::unsupported : outcome_of_breach(level, strict);
    if (result.outcome == Outcome::unsupported) {
      result.note = unbound ? "Its rules are for another version of RTR." : "This is optional.";
    }
  }

  // Leaving an option out breaks nothing.
  for (auto& [id, evidence] : result.rules) {
    if (evidence == RuleEvidence::broken && catalogue.at(id).level == Level::may) {
      evidence = RuleEvidence::unsupported;
    }
  }
  if (!result.on_target) {
    result.rules.clear();
  }
}

}  // namespace pathproof
