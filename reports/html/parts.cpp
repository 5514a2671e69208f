#include "reports/html/parts.h"

#include "reports/html/assets.h"

namespace pathproof {

std::string page(const std::string& title, Markup body) {
  Markup style;
  for (const auto& [name, text] : report_assets()) {
    style.html += name.ends_with(".css") ? text : "";
  }
  View view{{"title", title},
            {"style", std::move(style)},
            {"script", Markup{std::string(report_assets().at("report.js"))}}};
  view.emplace_back("body", std::move(body));
  return render_html("page", view).html + "\n";
}

Markup badge(std::string_view keyword) {
  static std::map<std::string, Markup> rendered;  // A page has thousands, of a dozen kinds.
  const auto [found, is_new] = rendered.try_emplace(std::string(keyword));
  if (is_new) {
    std::string text(keyword);
    std::ranges::replace(text, '-', ' ');
    found->second = render_html("badge", {{"state", keyword}, {"text", text}});
  }
  return found->second;
}

std::string shown_outcome(const Result& result) {
  if (result.outcome == Outcome::fail && !result.newly_failed()) {
    return "known";
  }
  return to_string(result.outcome == Outcome::pass && result.warnings() > 0 ? Outcome::warning
                                                                            : result.outcome);
}

Markup section_link(const Requirement& rule) {
  const bool is_web = rule.url.starts_with("https://") || rule.url.starts_with("http://");
  return render_html("section_link", {{"url", is_web ? rule.url : ""},
                                      {"specification", rule.specification},
                                      {"section", rule.section}});
}

Markup citation(const Requirement& rule) {
  return render_html("citation", {{"section", section_link(rule)},
                                  {"level", rule.level_word()},
                                  {"id", rule.id},
                                  {"summary", rule.summary}});
}

Markup standing_bar(const StandingCounts& counts) {
  Views parts;
  for (const Standing standing : standings_as_told) {
    if (const std::size_t count = counts.at(code(standing)); count > 0) {
      parts.push_back({{"state", to_string(standing)}, {"count", count}});
    }
  }
  return parts.empty() ? Markup() : render_html("bar", {{"parts", parts}});
}

Markup filter_bar(const char* id, const char* hint, const std::vector<std::string>& states) {
  return render_html("filter", {{"id", id}, {"hint", hint}, {"states", texts(states)}});
}

std::string anchor_of(const SpecificationOverview& specification) {
  std::string anchor = "spec-";
  for (const char letter : specification.tally.name) {
    const auto octet = static_cast<unsigned char>(letter);
    if (letter == ' ' || letter == '-' || std::isalnum(octet) != 0) {
      anchor += letter == ' ' ? '_' : letter;
    } else {
      anchor += fmt::format(".{:02x}", octet);
    }
  }
  return anchor;
}

std::string with_arrows(std::string text) {
  constexpr std::string_view arrow = " -> ";
  for (std::size_t at = 0; (at = text.find(arrow, at)) != std::string::npos;) {
    text.replace(at, arrow.size(), " → ");
  }
  return text;
}

bool told_in_full(const Result& result) {
  const bool adds_nothing =
      result.variant && (result.variant->fails_as_plain ||
                         (result.outcome == Outcome::pass && result.warnings() == 0));
  return result.missing.empty() && !adds_nothing;
}

}  // namespace pathproof
