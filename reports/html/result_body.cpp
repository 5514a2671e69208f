// One result: what went wrong comes first, and the target's log last.
#include "reports/html/sections.h"

namespace pathproof {
namespace {

Views remarks_on(const Result& result) {
  Views remarks;
  const auto add = [&](const char* label, const std::string& text) {
    if (!text.empty()) {
      remarks.push_back({{"label", label}, {"text", text}});
    }
  };
  add("Unsupported", result.outcome == Outcome::unsupported ? result.lack() : "");
  if (const auto& variant = result.variant) {
    add("Changes", joined(variant->changes, ", "));
    add("Here", variant->legend);
    add("With only that", variant->repeat);
  }
  add("Against the baseline", joined(result.flags, "; "));
  return remarks;
}

Views evidence_links(const Result& result) {
  Views links;
  for (const std::string& file : result.transcript.files) {
    std::string address;
    for (const char letter : fmt::format("./{}/{}", result.evidence, file)) {
      const bool special = std::string_view("%#?\\").find(letter) != std::string_view::npos;
      address += special ? fmt::format("%{:02X}", letter) : std::string(1, letter);
    }
    links.push_back({{"address", address}, {"name", file}});
  }
  return links;
}

}  // namespace

Markup result_body(const ShownResult& shown) {
  const Result& result = shown.result;
  const bool in_full = told_in_full(result);
  Markup loads;
  for (const LoadReport& load : result.loads) {
    loads.html += load_section(load).html;
  }

  return render_html("result",
                     {{"explanation", result.variant ? result.variant->explanation : ""},
                      {"failures", in_full ? failures_section(shown) : Markup()},
                      {"remarks", remarks_on(result)},
                      {"description", result.variant && !in_full ? "" : result.description},
                      {"loads", loads},
                      {"migration", in_full ? migration_section(shown) : Markup()},
                      {"steps", in_full ? steps_section(shown) : Markup()},
                      {"messages", in_full ? sequence_diagram(shown) : Markup()},
                      {"has_files", !result.transcript.files.empty()},
                      {"files", evidence_links(result)},
                      {"repeat", result.repeat},
                      {"log", in_full ? result.log_tail : ""}});
}

}  // namespace pathproof
