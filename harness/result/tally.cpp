#include "harness/result/tally.h"

#include <algorithm>

namespace pathproof {
namespace {

Standing standing_of(RuleEvidence evidence) {
  constexpr std::array by_evidence{Standing::passed, Standing::failed, Standing::not_observed,
                                   Standing::unsupported, Standing::unsupported};
  return by_evidence.at(code(evidence));
}

void combine(Standing& standing, Standing more) {
  constexpr std::array by_weight{Standing::untestable,   Standing::not_run,
                                 Standing::unsupported,  Standing::passed,
                                 Standing::not_observed, Standing::failed};
  if (std::ranges::find(by_weight, more) > std::ranges::find(by_weight, standing)) {
    standing = more;
  }
}

bool lacks_any(const Result& result, const Features& features) {
  return std::ranges::any_of(features, [&](Feature feature) {
    return std::ranges::count(result.missing, to_string(feature)) > 0;
  });
}

struct Statement {
  std::string id;
  RuleEvidence evidence{};
  bool idle = false;  // A check held without putting the rule to the test, which casts no doubt.
};

// What a result says of rules. One rule may come several times.
std::vector<Statement> statements_in(const Result& result) {
  std::vector<Statement> all;
  for (const CheckResult& check : result.checks) {
    for (const auto& [id, evidence] : check.rules) {
      const bool held = !check.cut_off && check.mismatches.empty();
      all.push_back({id, evidence, held && evidence == RuleEvidence::not_observed});
    }
  }
  for (const Finding& finding : result.findings) {
    if (went_wrong(finding.outcome)) {
      all.push_back({finding.kind, RuleEvidence::broken});
    }
  }
  for (Statement& each : all) {
    each.evidence = result.outcome == Outcome::error ? RuleEvidence::not_observed : each.evidence;
  }
  return all;
}

// `lacks_basis` means that the target does not have the feature that the specification defines.
// It may still pass rules that bind the neighbours of such a router.
Conformance verdict_on(const std::vector<const RequirementTally*>& rules, bool lacks_basis) {
  const auto any = [&](auto test) { return std::ranges::any_of(rules, test); };
  const auto is_must = [](const RequirementTally* rule) {
    return rule->requirement->level == Level::must;
  };
  const auto was_run = [](const RequirementTally* rule) { return !rule->results.empty(); };

  if (any([&](auto* rule) { return is_must(rule) && rule->standing == Standing::failed; })) {
    return Conformance::fails;
  }
  if (!any(was_run)) {
    return Conformance::not_run;
  }
  if (lacks_basis || !any([&](auto* rule) { return was_run(rule) && rule->binds_target; })) {
    return Conformance::not_implemented;
  }

  const bool any_open = any([&](auto* rule) {
    return is_must(rule) && rule->binds_target && rule->standing != Standing::passed &&
           rule->standing != Standing::untestable;
  });
  const bool any_passed = any([](auto* rule) { return rule->standing == Standing::passed; });
  return any_open || !any_passed ? Conformance::incomplete : Conformance::conforms;
}

SpecificationTally tally_of(const Requirement& first_rule, const std::vector<RequirementTally>& all,
                            const Run& run) {
  const std::string& name = first_rule.specification;
  SpecificationTally specification{.name = name, .first_rule = &first_rule};
  std::vector<const RequirementTally*> rules;
  for (const RequirementTally& tally : all) {
    if (tally.requirement->specification == name && tally.requirement->counts()) {
      rules.push_back(&tally);
      ++specification.counts.at(code(tally.requirement->level)).at(code(tally.standing));
    }
  }

  for (const Feature feature : first_rule.specification_needs) {
    if (std::ranges::any_of(run.results,
                            [&](const auto& each) { return lacks_any(each, {feature}); })) {
      specification.lacks.insert(feature);
    }
  }
  specification.verdict = verdict_on(rules, !specification.lacks.empty());
  return specification;
}

}  // namespace

Tally::Tally(const Run& run, const Catalogue& catalogue) {
  for (const Requirement& rule : catalogue.all()) {
    requirements.push_back(
        {.requirement = &rule,
         .standing = rule.untestable.empty() ? Standing::not_run : Standing::untestable,
         .kept_by_template = run.kept_by_template.contains(rule.id)});
  }

  std::set<const Requirement*> idly_checked;
  for (std::size_t index = 0; index < run.results.size(); ++index) {
    for (const auto& [id, evidence, idle] : statements_in(run.results[index])) {
      const Requirement* rule = catalogue.find(id);
      if (rule == nullptr || !rule->counts()) {
        continue;
      }
      RequirementTally& tally =
          requirements.at(static_cast<std::size_t>(rule - catalogue.all().data()));
      Standing standing = standing_of(evidence);
      if (tally.kept_by_template && standing != Standing::unsupported) {
        standing = Standing::not_observed;
      }
      combine(tally.results.try_emplace(index, Standing::not_run).first->second, standing);
      if (idle) {
        idly_checked.insert(rule);
        continue;
      }
      combine(tally.standing, standing);
      if (evidence == RuleEvidence::not_binding || lacks_any(run.results[index], rule->needs)) {
        tally.binds_target = false;
      }
    }
  }

  for (RequirementTally& tally : requirements) {
    if (tally.standing != Standing::passed && idly_checked.contains(tally.requirement)) {
      combine(tally.standing, Standing::not_observed);
    }
    tally.binds_target = tally.binds_target || tally.standing != Standing::unsupported;
  }
  for (const Requirement& rule : catalogue.all()) {
    if (std::ranges::count(specifications, rule.specification, &SpecificationTally::name) == 0) {
      specifications.push_back(tally_of(rule, requirements, run));
    }
  }
}

std::string totals(const Run& run) {
  if (run.never_started()) {
    return "the target did not start, so nothing was tested";
  }

  std::size_t known = 0;
  std::size_t warnings = 0;
  std::size_t flags = 0;
  for (const Result& result : run.results) {
    known += result.outcome == Outcome::fail && !result.newly_failed() ? 1 : 0;
    warnings += result.warnings();
    flags += result.flags.size();
  }

  std::string text =
      fmt::format("{} passed, {} failed", run.count(Outcome::pass), run.count(Outcome::fail));
  const auto add = [&](std::size_t count, const char* one, const char* several) {
    if (count > 0) {
      text += fmt::format(", {} {}", count, count == 1 ? one : several);
    }
  };
  text += known > 0 ? fmt::format(" ({} known)", known) : "";
  add(run.count(Outcome::unsupported), "unsupported", "unsupported");
  add(run.count(Outcome::error), "error", "errors");
  add(warnings, "warning", "warnings");
  add(flags, "change from the baseline", "changes from the baseline");
  return text + (run.partial ? "; PARTIAL: the run was interrupted" : "");
}

}  // namespace pathproof
