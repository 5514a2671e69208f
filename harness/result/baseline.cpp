#include "harness/result/baseline.h"

#include "harness/files/fields.h"
#include "harness/files/grammar.h"
#include "harness/scenario/scenario.h"

namespace pathproof {
namespace {

constexpr const char* excuse_for_new = "This was not tested when the baseline was written.";

const Grammar& grammar() {
  static const Grammar rules{
      {"baseline", {attribute_rules("format! target! suite"), {"known", "unsupported"}}},
      {"known", {attribute_rules("scenario! under-test! check finding subject observed reason!")}},
      {"unsupported", {attribute_rules("scenario! under-test!")}},
  };
  return rules;
}

// As it is after a trip through an XML attribute.
std::string flat(std::string_view text) {
  return joined(split_list(printable(text)));
}

bool fits(const std::string& listed, const std::string& actual) {
  return listed.empty() || flat(listed) == flat(actual);
}

// A variant's own failure is listed by its cause, which holds for any seed.
Baseline::Place place_of(const Result& result) {
  const bool has_cause = result.variant && !result.variant->cause.empty();
  return {has_cause ? fmt::format("{}+{}", result.variant->of, joined(result.variant->cause, "+"))
                    : result.id,
          result.under_test};
}

Baseline::Place plain_place(const Baseline::Place& place) {
  return {place.first.substr(0, place.first.find('+')), place.second};
}

std::string attribute_line(std::string_view name, const std::string& value) {
  return value.empty() ? "" : fmt::format("\n         {}=\"{}\"", name, escaped(value));
}

}  // namespace

Baseline::Baseline(const fs::path& path) {
  Diagnostics diagnostics;
  const Element root = load_xml(path, diagnostics);
  check_document(root, "baseline", grammar(), diagnostics);
  target_ = Fields(root, diagnostics).text("target");
  suite_ = Fields(root, diagnostics).number<std::uint32_t>("suite").value_or(1);

  std::set<std::tuple<Place, std::string, std::size_t, std::string, std::string>> listed;
  for (const Element& element : root.children) {
    const Fields fields(element, diagnostics);
    const Place place{fields.text("scenario"), flat(fields.text("under-test"))};
    const Known known{fields.number<std::uint32_t>("check").value_or(0),
                      lowercase(fields.text("finding")), fields.text("subject"),
                      fields.text("observed"), fields.text("reason")};
    if (!listed.emplace(place, element.name, known.check, known.finding, known.subject).second) {
      fields.error({}, "this is listed twice");
    }

    Entry& entry = entries_[place];
    entry.at = element.at;
    if (element.name != "known") {
      entry.unsupported = true;
      continue;
    }
    if ((known.check == 0) == known.finding.empty()) {
      fields.error("check", "give 'check', which counts from 1, or 'finding'");
    }
    if (fields.has("reason") && known.reason.empty()) {
      fields.error("reason", "a known failure needs a reason");
    }
    entry.failures.push_back(known);
  }
  diagnostics.throw_if_any();
}

std::vector<Baseline::Failure> Baseline::failures() const {
  std::vector<Failure> all;
  for (const auto& [place, entry] : entries_) {
    for (const Known& known : entry.failures) {
      all.push_back({place.first, known.check, known.finding});
    }
  }
  return all;
}

std::vector<std::string> Baseline::unmatched(const std::set<Place>& places) const {
  constexpr std::size_t max_warnings = 20;
  const auto label = [](const Place& place) {
    return fmt::format("{} ({})", place.first, place.second);
  };
  std::vector<std::string> labels;
  std::ranges::transform(places, std::back_inserter(labels), label);

  std::vector<std::string> warnings;
  for (const auto& [place, entry] : entries_) {
    if (!places.contains(plain_place(place)) && warnings.size() < max_warnings) {
      warnings.push_back(
          printable(fmt::format("{}:{}: warning: '{}' is in neither this run nor the suite{}",
                                entry.at.source->path.string(), entry.at.line(), label(place),
                                suggestion(label(place), labels))));
    }
  }
  return warnings;
}

void Baseline::apply(Result& result) const {
  if (result.outcome != Outcome::error) {
    Entry entry = listed_for(result);
    if (result.since > suite_) {  // It cannot have turned unsupported, as it was not there.
      entry.unsupported = result.outcome == Outcome::unsupported;
    }
    mark_known(entry, result);
    excuse_the_new(entry, result);
  }
}

Baseline::Entry Baseline::listed_at(const Place& place) const {
  const auto found = entries_.find(place);
  return found == entries_.end() ? Entry() : found->second;
}

// What is known of a scenario is known of its variants, in which the numbers differ.
Baseline::Entry Baseline::listed_for(const Result& result) const {
  Entry entry = listed_at({result.plain_id(), result.under_test});
  if (result.variant) {
    std::ranges::move(listed_at(place_of(result)).failures, std::back_inserter(entry.failures));
    for (Known& known : entry.failures) {
      known.subject.clear();
      known.observed.clear();
    }
  }
  return entry;
}

void Baseline::excuse_the_new(const Entry& entry, Result& result) const {
  const bool all_new =
      result.since > suite_ || (new_features_ && entry.unsupported && suite_ < suite_revision);
  bool excused = false;
  const auto excuse = [&](auto& each) {
    if (each.outcome == Outcome::fail && each.known.empty()) {
      each.known = excuse_for_new;
      excused = true;
    }
  };

  const bool explained = result.has_cause();
  for (CheckResult& check : result.checks) {
    if ((all_new || check.since > suite_) && !(check.cut_off && explained)) {
      excuse(check);
    }
  }

  // How a scenario is cut short, and what is seen before that, depends on the suite's markers.
  const bool was_cut_short = suite_ < suite_revision && std::ranges::any_of(
                                                            entry.failures,
                                                            [](const Known& known) {
                                                              return known.finding == "crash" ||
                                                                     known.finding == "silence" ||
                                                                     known.finding == "session";
                                                            });
  for (Finding& finding : result.findings) {
    if (all_new || (was_cut_short && finding.kind != "crash")) {
      excuse(finding);
    }
  }
  if (excused) {
    result.flags.emplace_back("fails a test that is newer than the baseline");
  }
}

void Baseline::mark_known(const Entry& entry, Result& result) {
  const bool unsupported = result.outcome == Outcome::unsupported;
  // With --strict, a known warning turns a result that is partly unsupported into a failure.
  const bool partly_unsupported =
      !entry.failures.empty() && result.missing.empty() &&
      std::ranges::count(result.checks, Outcome::unsupported, &CheckResult::outcome) > 0;
  if (unsupported != entry.unsupported && !partly_unsupported && !result.variant) {
    result.flags.emplace_back(unsupported ? "has turned unsupported" : "is no longer unsupported");
  }

  for (const Known& known : entry.failures) {
    bool still_wrong = false;
    if (known.check != 0 && known.check <= result.checks.size()) {
      CheckResult& check = result.checks[known.check - 1];
      still_wrong = went_wrong(check.outcome) || check.outcome == Outcome::unsupported;
      if (went_wrong(check.outcome) && fits(known.subject, check.subject) &&
          fits(known.observed, check.observed)) {
        check.known = known.reason;
      }
    }
    for (Finding& finding : result.findings) {
      if (finding.kind == known.finding && fits(known.subject, finding.subject)) {
        finding.known = known.reason;
        still_wrong = true;
      }
    }

    if (!still_wrong && result.missing.empty() && !result.variant) {
      result.flags.push_back(
          known.check != 0 ? fmt::format("check {} is listed as known, but now passes", known.check)
                           : fmt::format("'{}' is listed as known, but is gone", known.finding));
    }
  }
}

Baseline::Entry Baseline::entry_for(Result result) const {
  mark_known(listed_for(result), result);
  const auto reason = [](const std::string& known) {
    return known.empty() || known == excuse_for_new ? "not yet explained" : known;
  };

  Entry entry{result.outcome == Outcome::unsupported, {}};
  const bool explained = result.has_cause();
  for (std::size_t i = 0; i < result.checks.size(); ++i) {
    const CheckResult& check = result.checks[i];
    if (went_wrong(check.outcome) && !(check.cut_off && explained)) {
      entry.failures.push_back({i + 1, {}, check.subject, check.observed, reason(check.known)});
    }
  }
  for (const Finding& finding : result.findings) {
    entry.failures.push_back({0, finding.kind, finding.subject, {}, reason(finding.known)});
  }
  if (result.variant) {
    std::set<std::pair<std::size_t, std::string>> listed;
    std::erase_if(entry.failures, [&](const Known& known) {
      return !listed.emplace(known.check, known.finding).second;
    });
    for (Known& known : entry.failures) {
      known.subject.clear();
      known.observed.clear();
    }
    entry.unsupported = false;
  }
  return entry;
}

std::string Baseline::updated_by(const Run& run) const {
  std::map<Place, Entry> entries;
  std::set<Place> varied;
  for (const Result& result : run.results) {
    if (result.outcome != Outcome::error && !(result.variant && result.variant->fails_as_plain)) {
      entries[place_of(result)] = entry_for(result);
    }
    if (result.variant && run.varied) {
      varied.emplace(result.variant->of, result.under_test);
    }
  }

  // If entries are carried over from an older suite, what is new beside them is still unknown.
  const std::size_t renewed = entries.size();
  std::ranges::copy_if(entries_, std::inserter(entries, entries.end()), [&](const auto& old) {
    return old.first == plain_place(old.first) || !varied.contains(plain_place(old.first));
  });
  const bool covers_all = entries.size() == renewed;

  std::string failures;
  std::string unsupported;
  for (const auto& [key, entry] : entries) {
    const std::string which =
        fmt::format(R"(scenario="{}" under-test="{}")", escaped(key.first), escaped(key.second));
    if (entry.unsupported) {
      unsupported += fmt::format("  <unsupported {}/>\n", which);
    }
    for (const Known& known : entry.failures) {
      const std::string what = known.check != 0
                                   ? fmt::format(R"(check="{}")", known.check)
                                   : fmt::format(R"(finding="{}")", escaped(known.finding));
      failures += fmt::format(
          "  <known {} {}{}{}{}/>\n", which, what, attribute_line("subject", known.subject),
          attribute_line("observed", known.observed), attribute_line("reason", known.reason));
    }
  }
  return fmt::format(
      "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
      "<baseline format=\"1\" target=\"{}\" suite=\"{}\">\n{}{}</baseline>\n",
      escaped(run.target.name), covers_all ? suite_revision : suite_, failures, unsupported);
}

}  // namespace pathproof
