#include "reports/html/parts.h"

#include "speakers/wire/bytes.h"

namespace pathproof {

std::string page(std::string_view title, std::string_view html) {
  return fmt::format(R"(<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
<title>{}</title>
<style>{}</style>
</head>
<body>
<main>
{}
</main>
<script>{}</script>
</body>
</html>
)",
                     escaped(title), report_style, html, report_script);
}

std::string badge(std::string_view word) {
  return fmt::format(R"(<span class="badge {0}">{0}</span>)", escaped(word));
}

std::string shown_outcome(const Result& result) {
  if (result.outcome == Outcome::fail && !result.newly_failed()) {
    return "known";
  }
  return to_string(result.outcome == Outcome::pass && result.warnings() > 0 ? Outcome::warning
                                                                            : result.outcome);
}

std::string link_to(std::string_view address, std::string_view html) {
  return fmt::format(R"(<a href="{}">{}</a>)", escaped(address), html);
}

std::string section_link(const Requirement& requirement) {
  return link_to(requirement.url,
                 escaped(fmt::format("{} §{}", requirement.specification, requirement.section)));
}

std::string filter_bar(const std::vector<std::string>& states) {
  std::string options;
  for (const std::string& state : states) {
    options += fmt::format(R"(<option value="{0}">{0}</option>)", state);
  }
  return fmt::format(R"(<form class="filter" role="search" hidden>
<label>Search <input type="search" id="search" placeholder="id, rule or text"></label>
<label>Show <select id="state"><option value="">everything</option>{}</select></label>
<output id="matches"></output>
<span class="jumps"><a href="#scenarios">Scenarios</a> <a href="#requirements">Requirements</a></span>
</form>
)",
                     options);
}

std::string standing_bar(const StandingCounts& counts) {
  std::string parts;
  for (const Standing standing : all_standings) {
    if (const std::size_t count = counts.at(code(standing)); count > 0) {
      parts +=
          fmt::format(R"(<i class="{0}" style="flex:{1}" title="{1} {0}"></i>)", standing, count);
    }
  }
  return fmt::format(R"(<span class="bar" aria-hidden="true">{}</span>)", parts);
}

std::string standing_words(const StandingCounts& counts) {
  std::vector<std::string> parts;
  for (const Standing standing : all_standings) {
    if (const std::size_t count = counts.at(code(standing)); count > 0) {
      std::string word = to_string(standing);
      std::ranges::replace(word, '-', ' ');
      parts.push_back(
          fmt::format(R"(<span class="{} nowrap">{} {}</span>)", standing, count, word));
    }
  }
  return fmt::format("<small>{}</small>", joined(parts, ", "));
}

}  // namespace pathproof
