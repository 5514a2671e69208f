// One scenario in a run's page.
#include "reports/html/parts.h"
#include "reports/result_text.h"

namespace pathproof {
namespace {

constexpr std::size_t max_checks_of_a_kind = 40;

std::string table_html(const Table& table) {
  std::string html =
      fmt::format("<table class=\"hops\"><caption>{}</caption><tr>", escaped(table.caption));
  for (const std::string& name : table.head) {
    html += fmt::format("<th>{}</th>", escaped(name));
  }
  for (const auto& row : table.rows) {
    html += "</tr><tr>";
    for (const std::string& cell : row) {
      const bool bad = cell.starts_with("fails") || cell.starts_with("Not ");
      html += fmt::format("<td{}>{}</td>", bad ? " class=\"failed\"" : "", escaped(cell));
    }
  }
  return html + "</tr></table>";
}

std::string citation(const std::string& id, const Catalogue& catalogue) {
  const Requirement* rule = catalogue.find(id);
  return rule == nullptr
             ? ""
             : fmt::format("<p class=\"rule\">{} ({}): {}</p>", section_link(*rule),
                           rule->level_word(), link_to("#" + id, escaped(rule->summary)));
}

std::string message_link(const Pointer& pointer, const Result& result, const std::string& anchor) {
  if (std::ranges::count(result.transcript.messages, pointer.frame, &TranscriptMessage::frame) ==
      0) {
    return pointer.frame == 0 ? "" : fmt::format("frame {}", pointer.frame);
  }
  return fmt::format(R"(<a class="to-message" href="#{0}-f{1}">message in frame {1}</a>)", anchor,
                     pointer.frame);
}

std::string remark(const char* label, const std::string& text) {
  return text.empty() ? "" : fmt::format("<p><b>{}</b> {}</p>", label, escaped(text));
}

std::string check_html(const CheckResult& check, const Result& result, const std::string& anchor,
                       const Catalogue& catalogue) {
  std::vector<Mismatch> rows = check.mismatches;
  if (rows.empty()) {
    rows.push_back({"", check.expected, check.observed});
  }
  std::string body = remark("No rule:", why_no_rule(check));
  for (const Requirement* rule : rules_shown(check, catalogue)) {
    body += citation(rule->id, catalogue);
  }
  body += "<table class=\"versus\"><tr><td></td><th>Expected</th><th>Observed</th></tr>";
  for (const Mismatch& row : rows) {
    body += fmt::format("<tr><th>{}</th><td>{}</td><td{}>{}</td></tr>", escaped(row.field),
                        escaped(row.expected), went_wrong(check.outcome) ? " class=\"failed\"" : "",
                        escaped(row.observed));
  }
  body += "</table>" + remark("Why:", check.reason) + remark("Note:", check.note) +
          remark("Known:", check.known);
  for (const Table& table : check.pointer.tables) {
    body += table_html(table);
  }
  if (!check.reproducer.empty()) {
    body +=
        fmt::format("<details><summary>This case as a scenario</summary><pre>{}</pre></details>",
                    escaped(check.reproducer));
  }

  return fmt::format(
      "<details class=\"check\"{}><summary>{} {} <span "
      "class=\"note\">{}:{}{}</span></summary>{}<p>{}</p></details>\n",
      check.mismatches.empty() && check.note.empty() ? "" : " open",
      badge(check.cut_off ? "not-observed" : to_string(check.outcome)), escaped(check.subject),
      escaped(fs::path(check.file).filename().string()), check.line,
      check.case_line == 0 ? "" : fmt::format(", case on line {}", check.case_line), body,
      message_link(check.pointer, result, anchor));
}

std::string checks_html(const Result& result, const std::string& anchor,
                        const Catalogue& catalogue) {
  std::string html;
  for (const Finding& finding : result.findings) {
    html +=
        fmt::format("<div class=\"check\">{} {}{}<pre>{}</pre>{}<p>{}</p></div>\n",
                    badge(to_string(finding.outcome)), escaped(finding.subject),
                    citation(finding.kind, catalogue), escaped(finding.text),
                    remark("Known:", finding.known), message_link(finding.pointer, result, anchor));
  }
  if (!result.log_tail.empty()) {
    html +=
        fmt::format("<h4>The end of the target's log</h4><pre>{}</pre>", escaped(result.log_tail));
  }

  for (const bool wrong : {true, false}) {
    std::size_t count = 0;
    for (const CheckResult& check : result.checks) {
      if (went_wrong(check.outcome) == wrong && ++count <= max_checks_of_a_kind) {
        html += check_html(check, result, anchor, catalogue);
      }
    }
    if (count > max_checks_of_a_kind) {
      html += fmt::format("<p class=\"note\">{} more like these are in results.json.</p>",
                          count - max_checks_of_a_kind);
    }
  }
  return html;
}

std::string evidence_html(const Result& result) {
  std::vector<std::string> links;
  links.reserve(result.transcript.files.size());
  for (const std::string& file : result.transcript.files) {
    links.push_back(link_to(fmt::format("./{}/{}", result.evidence, file), escaped(file)));
  }
  return (links.empty() ? "" : fmt::format("<p><b>Evidence:</b> {}</p>", joined(links, " · "))) +
         fmt::format("<p><b>Repeat:</b> <code class=\"command\">{}</code></p>",
                     escaped(result.repeat));
}

}  // namespace

std::string scenario_section(const Result& result, const std::string& anchor,
                             std::string_view drawing_html, const Catalogue& catalogue) {
  std::string body =
      result.description.empty() ? "" : fmt::format("<p>{}</p>", escaped(result.description));
  body += remark("Unsupported:", result.outcome == Outcome::unsupported ? result.lack() : "");
  if (const auto& variant = result.variant) {
    body += remark("Why it fails:", variant->explanation) +
            remark("Changes:", joined(variant->changes, ", ")) + remark("Here:", variant->legend) +
            remark("With only that:", variant->repeat);
  }
  body += remark("Against the baseline:", joined(result.flags, "; "));
  for (const LoadReport& load : result.loads) {
    body += load_section(load);
  }
  if (told_in_full(result)) {
    body += fmt::format("<div class=\"sides\"><div>{}</div><figure>{}</figure></div>{}",
                        checks_html(result, anchor, catalogue), drawing_html,
                        sequence_diagram(result, anchor));
  }

  const std::string state = shown_outcome(result);
  return fmt::format(
      "<details class=\"scenario\" id=\"{}\" data-state=\"{}\"{}><summary>{} <code>{}</code> <span "
      "class=\"title\">{}</span> "
      "<span class=\"note\">{}{}</span></summary><div class=\"body\">{}{}</div></details>\n",
      anchor, state, result.loads.empty() ? "" : " open", badge(state), escaped(result.id),
      escaped(result.title), escaped(result.under_test),
      result.flags.empty() ? "" : " " + badge("changed"), body, evidence_html(result));
}

}  // namespace pathproof
