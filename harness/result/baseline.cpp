#include "harness/result/baseline.h"

#include "harness/files/fields.h"
#include "harness/files/grammar.h"

namespace pathproof {
namespace {

const Grammar& grammar() {
  static const Grammar rules{
      {"baseline", {attribute_rules("format! target!"), {"known", "unsupported"}}},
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

std::string attribute(std::string_view name, const std::string& value) {
  return value.empty() ? "" : fmt::format("\n         {}=\"{}\"", name, escaped(value));
}

}  // namespace

Baseline::Baseline(const fs::path& path) {
  Diagnostics diagnostics;
  const Element root = load_xml(path, diagnostics);
  check_document(root, "baseline", grammar(), diagnostics);
  target_ = Fields(root, diagnostics).text("target");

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

std::vector<std::string> Baseline::unmatched(const std::set<Place>& places) const {
  constexpr std::size_t max_warnings = 20;
  const auto label = [](const Place& place) {
    return fmt::format("{} ({})", place.first, place.second);
  };
  std::vector<std::string> labels;
  std::ranges::transform(places, std::back_inserter(labels), label);

  std::vector<std::string> warnings;
  for (const auto& [place, entry] : entries_) {
    if (!places.contains(place) && warnings.size() < max_warnings) {
      warnings.push_back(
          printable(fmt::format("{}:{}: warning: '{}' is in neither this run nor the suite{}",
                                entry.at.source->path.string(), entry.at.line(), label(place),
                                suggestion(label(place), labels))));
    }
  }
  return warnings;
}

void Baseline::apply(Result& result) const {
  if (result.outcome == Outcome::error) {
    return;
  }
  const auto found = entries_.find({result.id, result.under_test});
  const Entry entry = found == entries_.end() ? Entry() : found->second;

  const bool unsupported = result.outcome == Outcome::unsupported;
  if (unsupported != entry.unsupported) {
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

    if (!still_wrong && result.missing.empty()) {
      result.flags.push_back(
          known.check != 0 ? fmt::format("check {} is listed as known, but now passes", known.check)
                           : fmt::format("'{}' is listed as known, but is gone", known.finding));
    }
  }
}

Baseline::Entry Baseline::entry_for(Result result) const {
  apply(result);
  const auto reason = [](const std::string& known) {
    return known.empty() ? "not yet explained" : known;
  };

  Entry entry{result.outcome == Outcome::unsupported, {}};
  for (std::size_t i = 0; i < result.checks.size(); ++i) {
    if (const CheckResult& check = result.checks[i]; went_wrong(check.outcome)) {
      entry.failures.push_back({i + 1, {}, check.subject, check.observed, reason(check.known)});
    }
  }
  for (const Finding& finding : result.findings) {
    entry.failures.push_back({0, finding.kind, finding.subject, {}, reason(finding.known)});
  }
  return entry;
}

std::string Baseline::updated_by(const Run& run) const {
  std::map<Place, Entry> entries = entries_;
  for (const Result& result : run.results) {
    if (result.outcome != Outcome::error) {
      entries[{result.id, result.under_test}] = entry_for(result);
    }
  }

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
      failures +=
          fmt::format("  <known {} {}{}{}{}/>\n", which, what, attribute("subject", known.subject),
                      attribute("observed", known.observed), attribute("reason", known.reason));
    }
  }
  return fmt::format(
      "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
      "<baseline format=\"1\" target=\"{}\">\n{}{}</baseline>\n",
      escaped(run.target.name), failures, unsupported);
}

}  // namespace pathproof
