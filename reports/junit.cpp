#include "reports/junit.h"

#include "harness/files/xml.h"
#include "reports/result_text.h"

namespace pathproof {
namespace {

struct Counts {
  std::size_t tests = 0;
  std::size_t failures = 0;
  std::size_t errors = 0;
  std::size_t skipped = 0;
  double seconds = 0;
};

std::string headline(const Result& result) {
  for (const Finding& finding : result.findings) {
    if (finding.outcome == result.outcome) {
      return finding.text.substr(0, finding.text.find('\n'));
    }
  }
  for (const CheckResult& check : result.checks) {
    if (check.outcome == result.outcome) {
      return fmt::format("line {}: expected {}; observed {}{}", check.line, check.expected,
                         check.observed, check.note.empty() ? "" : ". " + check.note);
    }
  }
  return {};
}

std::string test_case(const Result& result, const Run& run, const Catalogue& catalogue,
                      Counts& counts) {
  const std::string details = escaped(failure_text(result, catalogue, {}));
  const std::string message = escaped(headline(result));
  std::string body;
  if (result.outcome == Outcome::error) {
    ++counts.errors;
    body = fmt::format(R"(<error message="{}" type="error">{}</error>)", message, details);
  } else if (result.newly_failed()) {
    ++counts.failures;
    body = fmt::format(R"(<failure message="{}" type="fail">{}</failure>)", message, details);
  } else if (run.strict && !result.flags.empty()) {
    ++counts.failures;
    body = fmt::format(R"(<failure message="{}" type="baseline"/>)",
                       escaped(joined(result.flags, "; ")));
  } else if (result.outcome != Outcome::pass) {
    ++counts.skipped;
    body = fmt::format(R"(<skipped message="{}"/>)",
                       result.outcome == Outcome::fail ? "known failure: " + message
                                                       : "unsupported: " + escaped(result.lack()));
  }
  if (result.outcome != Outcome::error && !result.newly_failed() &&
      !(details.empty() && result.flags.empty())) {
    body +=
        fmt::format("<system-out>{}{}</system-out>", details, escaped(joined(result.flags, "\n")));
  }

  ++counts.tests;
  counts.seconds += result.transcript.seconds;
  return fmt::format(
      "    <testcase classname=\"{}.{}\" name=\"{}\" time=\"{:.3f}\">{}</testcase>\n",
      escaped(run.target.name), escaped(result.id.substr(0, result.id.find('/'))),
      escaped(result.label()), result.transcript.seconds, body);
}

}  // namespace

std::string junit_xml(const Run& run, const Catalogue& catalogue) {
  Counts counts;
  std::string cases;
  for (const Result& result : run.results) {
    cases += test_case(result, run, catalogue, counts);
  }
  if (run.partial) {
    ++counts.tests;
    ++counts.errors;
    cases +=
        "    <testcase classname=\"pathproof\" name=\"whole run\" time=\"0\">"
        "<error message=\"partial: the run was interrupted\" type=\"error\"/></testcase>\n";
  }

  const std::string sums = fmt::format(
      R"(name="{}" tests="{}" failures="{}" errors="{}" time="{:.3f}")",
      escaped(to_string(run.target)), counts.tests, counts.failures, counts.errors, counts.seconds);
  return fmt::format(
      "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites {0}>\n"
      "  <testsuite {0} skipped=\"{1}\">\n{2}  </testsuite>\n</testsuites>\n",
      sums, counts.skipped, cases);
}

}  // namespace pathproof
