// Topologies, drawn by Graphviz: providers above customers, the target filled, failing links lit.
#include "reports/html/parts.h"
#include "speakers/net/output_pipe.h"

namespace pathproof {
namespace {

// For an HTML-like label, in which Graphviz also reads backslashes.
std::string label_text(std::string text) {
  std::erase(text, '\\');
  return escaped(text);
}

std::set<std::size_t> failing_links(const Result& result) {
  std::set<std::size_t> links;
  const auto note = [&](const auto& each) {
    if (went_wrong(each.outcome) && each.pointer.link) {
      links.insert(*each.pointer.link);
    }
  };
  std::ranges::for_each(result.checks, note);
  std::ranges::for_each(result.findings, note);
  return links;
}

// Observers are left out, unless it is their link that failed.
std::string dot_source(const Result& result) {
  const Transcript& transcript = result.transcript;
  const std::set<std::size_t> failing = failing_links(result);
  std::set<std::size_t> hidden;
  std::string edges;
  for (std::size_t i = 0; i < transcript.links.size(); ++i) {
    const TranscriptLink& link = transcript.links[i];
    if (link.relation == "observer" && !failing.contains(i)) {
      hidden.insert(link.lower);
      continue;
    }
    const bool vertical =
        link.relation.starts_with("provider") || link.relation.starts_with("route-server");
    edges += fmt::format("r{} -> r{} [label=<&#160;&#160;{}> {} {}]\n",
                         vertical ? link.upper : link.lower, vertical ? link.lower : link.upper,
                         link.relation == "provider" ? "" : label_text(link.relation),
                         vertical ? "" : "dir=none style=dashed",
                         failing.contains(i) ? R"(color="#c62828" penwidth=3)" : "");
    edges += link.relation.starts_with("peer")
                 ? fmt::format("{{rank=same r{} r{}}}\n", link.lower, link.upper)
                 : "";
  }

  std::string nodes;
  for (std::size_t i = 0; i < transcript.routers.size(); ++i) {
    const TranscriptRouter& router = transcript.routers[i];
    if (!hidden.contains(i)) {
      nodes += fmt::format(
          "r{} [label=<{}<br/>AS {}{}> {}]\n", i, label_text(router.name), label_text(router.as),
          router.target ? "<br/>(target)" : "",
          router.target ? R"(style="rounded,filled" fillcolor="#1f4e8c" fontcolor=white)" : "");
    }
  }
  return fmt::format(R"(digraph topology {{
bgcolor=transparent nodesep=0.3 ranksep=0.25
node [shape=box style=rounded fontname=Helvetica fontsize=10 color="#5b6573"]
edge [fontname=Helvetica fontsize=9 color="#5b6573" arrowsize=0.6]
{}{}}}
)",
                     nodes, edges);
}

// Graphviz numbers the ids in each drawing from 1, which one page cannot have.
std::string without_ids(std::string svg) {
  for (std::size_t at = 0; (at = svg.find("<g id=\"", at)) != std::string::npos;) {
    at += 2;
    svg.erase(at, svg.find('"', at + std::string_view(" id=\"").size()) + 1 - at);
  }
  return svg;
}

std::string listed(const Transcript& transcript) {
  return transcript.routers.empty()
             ? ""
             : fmt::format(
                   "<p class=\"note\">{} routers and {} links. Drawing needs "
                   "Graphviz, and at most {} routers.</p>",
                   transcript.routers.size(), transcript.links.size(), max_drawn_routers);
}

}  // namespace

std::vector<std::string> draw_topologies(const std::vector<Result>& results) {
  std::vector<std::string> sources;
  std::map<std::string, std::string> drawings;
  for (const Result& result : results) {
    const std::size_t routers = told_in_full(result) ? result.transcript.routers.size() : 0;
    sources.push_back(routers > 0 && routers <= max_drawn_routers ? dot_source(result) : "");
    drawings.try_emplace(sources.back());
  }
  drawings.erase("");

  std::string input;
  for (const auto& [source, svg] : drawings) {
    input += source;
  }
  const auto dot = input.empty() ? std::nullopt : find_program("dot");
  const Finished drawn =
      dot ? run_to_end({{*dot, "-q", "-Tsvg"}}, std::chrono::minutes(2), input) : Finished();

  constexpr std::string_view closing = "</svg>";
  std::size_t end = 0;
  for (auto& [source, svg] : drawings) {
    const std::size_t start = drawn.output.find("<svg", end);
    end = drawn.output.find(closing, start);
    if (drawn.success() && end != std::string::npos) {
      svg = without_ids(drawn.output.substr(start, end + closing.size() - start));
    }
  }

  std::vector<std::string> all;
  for (std::size_t i = 0; i < results.size(); ++i) {
    const std::string& svg = drawings[sources[i]];
    all.push_back(svg.empty()
                      ? listed(results[i].transcript)
                      : svg + "<figcaption>Arrows go from provider to customer.</figcaption>");
  }
  return all;
}

}  // namespace pathproof
