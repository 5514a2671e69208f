#include "reports/overview.h"

#include "reports/result_text.h"

namespace pathproof {
namespace {

// A stored run that does not say is taken to be whole if it left no rule out.
bool is_whole(const Run& run, const Tally& tally) {
  return !run.partial && run.shards == 1 && !run.never_started() &&
         run.whole_suite.value_or(std::ranges::count(tally.requirements, Standing::not_run,
                                                     &RequirementTally::standing) == 0);
}

std::string extent_of(const Run& run, bool whole) {
  std::set<std::string> ids;
  bool any_variant = false;
  for (const Result& result : run.results) {
    ids.insert(result.plain_id());
    any_variant = any_variant || result.variant;
  }
  const std::string size =
      run.events ? counted(*run.events, "random event")
                 : counted(ids.size(), "scenario") + (any_variant ? " and variants" : "");

  if (run.partial) {
    return "a partial run, which stopped after " + size;
  }
  if (run.shards > 1) {
    return fmt::format("shard {} of {} only: {}", run.shard, run.shards, size);
  }
  if (run.events) {
    return "an exploration, not the suite: " + size;
  }
  if (!run.whole_suite) {
    return size + (whole ? ", with no rule left out" : ", with some rules left out");
  }
  return whole ? fmt::format("the whole suite: {}{}", size, any_variant ? "" : ", no variants")
               : "not the whole suite: " + size;
}

Conclusion conclusion_of(Conformance verdict, bool whole) {
  const std::array by_verdict{whole ? Conclusion::conforms : Conclusion::no_fault_so_far,
                              Conclusion::fails, Conclusion::incomplete,
                              Conclusion::not_implemented, Conclusion::not_run};
  return by_verdict.at(code(verdict));
}

std::size_t count_of(const Overview& overview, Conclusion conclusion) {
  return static_cast<std::size_t>(
      std::ranges::count(overview.specifications, conclusion, &SpecificationOverview::conclusion));
}

// It conforms only if there is nothing else to say.
Conclusion overall(const Overview& overview, const Run& run) {
  if (run.count(Outcome::fail) + count_of(overview, Conclusion::fails) > 0) {
    return run.never_started() ? Conclusion::incomplete : Conclusion::fails;
  }
  const bool all_conform = count_of(overview, Conclusion::conforms) == overview.tested().size();
  return overview.whole && all_conform && run.exit_status() != 2 && !overview.tested().empty()
             ? Conclusion::conforms
             : Conclusion::incomplete;
}

std::string sentence_of(const Overview& overview, const Run& run) {
  if (run.never_started()) {
    return "The target never came up, so there is no verdict.";
  }

  // The first clause has the noun.
  std::vector<std::string> clauses;
  const auto add = [&](Conclusion conclusion, const char* verb) {
    if (const std::size_t count = count_of(overview, conclusion); count > 0) {
      clauses.push_back(
          fmt::format("{} {}", verb,
                      clauses.empty() ? counted(count, "specification") : std::to_string(count)));
    }
  };
  add(Conclusion::fails, "fails");
  add(Conclusion::conforms, "conforms to");
  add(Conclusion::no_fault_so_far, "shows no fault so far in");
  add(Conclusion::incomplete, "has an incomplete verdict on");
  add(Conclusion::not_implemented, "does not implement");
  std::set<std::string> failed;
  for (const Result& result : run.results) {
    if (result.outcome == Outcome::fail) {
      failed.insert(result.plain_id());
    }
  }
  if (!failed.empty() && count_of(overview, Conclusion::fails) == 0) {
    clauses.insert(clauses.begin(), "fails " + counted(failed.size(), "scenario"));
  }

  if (clauses.empty()) {
    return "No specification was tested.";
  }
  const std::string last = clauses.back();
  clauses.pop_back();
  return fmt::format("It {}{}{}.", joined(clauses, ", "), clauses.empty() ? "" : ", and ", last);
}

}  // namespace

std::string standings_text(const StandingCounts& counts) {
  std::vector<std::string> parts;
  for (const Standing standing : standings_as_told) {
    if (const std::size_t count = counts.at(code(standing)); count > 0) {
      parts.push_back(fmt::format("{} {}", count, in_words(standing)));
    }
  }
  return joined(parts, ", ");
}

std::string SpecificationOverview::full_name() const {
  return short_name() == tally.name ? tally.name : fmt::format("{}, {}", short_name(), tally.name);
}

const std::string& SpecificationOverview::short_name() const {
  const std::string& title = tally.first_rule->specification_title;
  return title.empty() ? tally.name : title;
}

std::string SpecificationOverview::grounds() const {
  std::vector<std::string> parts;
  if (!tally.lacks.empty()) {
    parts.push_back("the target lacks " + joined(tally.lacks, " and "));
  }
  const std::string musts = standings_text(tally.counts[code(Level::must)]);
  const StandingCounts& shoulds = tally.counts[code(Level::should)];
  if (conclusion != Conclusion::not_implemented || parts.empty()) {
    parts.push_back(musts.empty() ? "SHOULD: " + standings_text(shoulds) : "MUST: " + musts);
  }
  if (conclusion == Conclusion::incomplete && kept_by_template > 0) {
    parts.push_back(fmt::format("its template keeps {}", kept_by_template));
  }
  if (const std::size_t failed = shoulds[code(Standing::failed)];
      failed > 0 && !parts[0].starts_with("SHOULD")) {
    parts.push_back(fmt::format("SHOULD: {} failed", failed));
  }
  return joined(parts, "; ");
}

Overview::Overview(const Run& run, const Catalogue& catalogue)
    : tally(run, catalogue),
      whole(is_whole(run, tally)),
      extent(extent_of(run, whole)),
      date(run.date.empty() ? "date not recorded" : run.date),
      causes(causes_in(run, catalogue)) {
  for (const SpecificationTally& each : tally.specifications) {
    const auto kept = std::ranges::count_if(tally.requirements, [&](const RequirementTally& rule) {
      return rule.kept_by_template && rule.standing == Standing::not_observed &&
             rule.requirement->level == Level::must && rule.requirement->specification == each.name;
    });
    specifications.push_back(
        {each, conclusion_of(each.verdict, whole), static_cast<std::size_t>(kept)});
  }
  std::ranges::stable_partition(specifications, &SpecificationOverview::headline);
  conclusion = overall(*this, run);
  sentence = sentence_of(*this, run);
}

std::vector<SpecificationOverview> Overview::tested() const {
  std::vector<SpecificationOverview> all = specifications;
  std::erase_if(all, [](const auto& each) { return each.conclusion == Conclusion::not_run; });
  std::ranges::stable_sort(all, {}, [](const SpecificationOverview& each) {
    return each.headline() ? -1 : code(each.conclusion);
  });
  return all;
}

}  // namespace pathproof
