#include "reports/html/network_layout.h"

#include <sstream>

#include "reports/html/parts.h"
#include "speakers/net/output_pipe.h"

namespace pathproof {
namespace {

constexpr double pixels_per_inch = 72;
constexpr double layout_margin = 4;

// A short line of routers with no business relations lies on its side.
bool lies_flat(const TranscriptStage& stage) {
  constexpr std::size_t max_routers_in_line = 4;
  return stage.routers.size() <= max_routers_in_line &&
         std::ranges::none_of(stage.links, [](const TranscriptLink& link) {
           return is_vertical(link) || link.relation.starts_with("peer");
         });
}

// A label is as many letters as it will have. A link's colour is its number.
std::string dot_source(const TranscriptStage& stage) {
  std::string source = fmt::format(
      "digraph {{ rankdir={} nodesep=0.25 ranksep=0.35\n"
      "node [shape=box fixedsize=true label=\"\" height={:.3f}]\n"
      "edge [dir=none fontname=Courier fontsize=10]\n",
      lies_flat(stage) ? "LR" : "TB", router_height / pixels_per_inch);
  for (std::size_t i = 0; i < stage.routers.size(); ++i) {
    source +=
        fmt::format("{} [width={:.3f}]\n", i, router_width(stage.routers[i]) / pixels_per_inch);
  }

  for (std::size_t i = 0; i < stage.links.size(); ++i) {
    const TranscriptLink& link = stage.links[i];
    std::vector<std::string> lines = label_lines(link);
    for (std::string& line : lines) {
      line.assign(line.size() + (lies_flat(stage) ? 0 : 1), 'x');
    }
    source += fmt::format("{} -> {} [color=\"#{:06}\" label=\"{}\"]\n",
                          is_vertical(link) ? link.upper : link.lower,
                          is_vertical(link) ? link.lower : link.upper, i, joined(lines, "\\n"));
    if (link.relation.starts_with("peer")) {
      source += fmt::format("{{rank=same {} {}}}\n", link.lower, link.upper);
    }
  }
  return source + "}\n";
}

// Reads one graph of Graphviz's plain format. Nothing if it is not the stage's.
std::optional<NetworkLayout> read_layout(std::istream& in, const TranscriptStage& stage) {
  NetworkLayout layout;
  layout.routers.resize(stage.routers.size());
  layout.links.resize(stage.links.size());
  Point inches;
  const auto read_point = [&](std::istream& words) {
    Point point;
    words >> point.x >> point.y;
    return Point{layout_margin + point.x * pixels_per_inch,
                 layout_margin + (inches.y - point.y) * pixels_per_inch};
  };

  for (std::string line; std::getline(in, line) && line != "stop";) {
    std::istringstream words(line);
    std::string kind;
    std::size_t index = 0;
    words >> kind >> index;
    if (kind == "graph") {
      words >> inches.x >> inches.y;
    } else if (kind == "node" && index < layout.routers.size()) {
      layout.routers[index] = read_point(words);
    } else if (const auto link = parse_number(line.substr(line.rfind('#') + 1));
               kind == "edge" && link && *link < layout.links.size()) {
      NetworkLayout::Line& drawn = layout.links[*link];
      std::size_t count = 0;
      for (words >> index >> count; words && count > 0; --count) {
        drawn.curve.push_back(read_point(words));
      }
      words >> kind;
      drawn.label = read_point(words);
      if (index == stage.links[*link].lower) {
        std::ranges::reverse(drawn.curve);
      }
    }
  }

  constexpr std::size_t shortest_curve = 4;
  layout.size = {inches.x * pixels_per_inch + 2 * layout_margin,
                 inches.y * pixels_per_inch + 2 * layout_margin};
  const bool whole = in && std::ranges::all_of(layout.links, [](const NetworkLayout::Line& link) {
                       return link.curve.size() >= shortest_curve;
                     });
  return whole ? std::optional(layout) : std::nullopt;
}

}  // namespace

double router_width(const TranscriptRouter& router) {
  constexpr double padding = 14;
  const auto letters = [](const std::string& text) { return static_cast<double>(text.size()); };
  return padding + std::max(letters(router.name) * letter_width,
                            letters("AS " + router.as) * small_letter_width);
}

std::vector<std::string> label_lines(const TranscriptLink& link) {
  std::vector<std::string> lines;
  for (const std::string& word : split_list(link.relation)) {
    if (word == "AS" && !lines.empty()) {
      lines.back() += " AS";
    } else if (word != "provider") {
      lines.push_back(word);
    }
  }
  return lines;
}

bool is_vertical(const TranscriptLink& link) {
  return link.relation.starts_with("provider") || link.relation.starts_with("route-server");
}

std::vector<TranscriptStage> stages_of(const Result& result) {
  const Transcript& transcript = result.transcript;
  if (!transcript.stages.empty() || transcript.routers.empty() ||
      transcript.routers.size() > max_drawn_routers) {
    return transcript.stages;
  }

  // Observers come last, among the routers and among the links.
  TranscriptStage stage{0, transcript.routers, transcript.links};
  while (!stage.links.empty() && stage.links.back().relation == "observer" &&
         std::ranges::count_if(stage.links,
                               [&](const TranscriptLink& link) {
                                 return std::max(link.lower, link.upper) + 1 ==
                                        stage.routers.size();
                               }) == 1 &&
         stage.links.back().lower + 1 == stage.routers.size()) {
    stage.links.pop_back();
    stage.routers.pop_back();
  }
  return {stage};
}

NetworkLayouts::NetworkLayouts(const std::vector<Result>& results) {
  std::map<std::string, TranscriptStage> wanted;
  for (const Result& result : results) {
    for (const auto& stage :
         told_in_full(result) ? stages_of(result) : std::vector<TranscriptStage>()) {
      wanted.try_emplace(dot_source(stage), stage);
    }
  }
  const auto dot = wanted.empty() ? std::nullopt : find_program("dot");
  if (!dot) {
    return;
  }

  std::string input;
  for (const auto& [source, stage] : wanted) {
    input += source;
  }
  const Finished drawn = run_to_end({{*dot, "-q", "-Tplain"}}, std::chrono::minutes(2), input);
  std::istringstream output(drawn.success() ? drawn.output : "");
  for (const auto& [source, stage] : wanted) {
    if (auto layout = read_layout(output, stage)) {
      by_source_.emplace(source, std::move(*layout));
    }
  }
}

const NetworkLayout* NetworkLayouts::find(const TranscriptStage& stage) const {
  const auto found = by_source_.find(dot_source(stage));
  return found == by_source_.end() ? nullptr : &found->second;
}

}  // namespace pathproof
