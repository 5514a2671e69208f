#include "reports/html/network_picture.h"

namespace pathproof {
namespace {

std::string curve_text(const std::vector<Point>& curve) {
  std::string text;
  for (std::size_t i = 0; i < curve.size(); ++i) {
    constexpr auto commands = words("M", "C", " ");
    text += fmt::format("{}{:.0f} {:.0f}", commands.at(std::min<std::size_t>(i, 2)), curve[i].x,
                        curve[i].y);
  }
  return text;
}

// A control point may lie on the end itself, so the direction is taken from one further back.
std::string head_at_end(const std::vector<Point>& curve) {
  return arrowhead(curve.at(curve.size() - 3), curve.back());
}

View link_view(const TranscriptLink& link, const NetworkLayout::Line& line, std::size_t index,
               const std::string& lit) {
  constexpr double line_height = 11;
  const std::vector<std::string> words = label_lines(link);
  Views labels;
  double y = line.label.y + 3 - line_height * (static_cast<double>(words.size()) - 1) / 2;
  for (const std::string& text : words) {
    labels.push_back({{"x", line.label.x}, {"y", y}, {"text", text}});
    y += line_height;
  }
  return {{"index", index},
          {"lit", lit},
          {"curve", curve_text(line.curve)},
          {"to_upper", head_at_end(line.curve)},
          {"to_lower", head_at_end({line.curve.rbegin(), line.curve.rend()})},
          {"labels", labels}};
}

}  // namespace

std::map<std::size_t, std::string> lit_links(const CheckResult& check,
                                             const TranscriptStage& stage) {
  std::map<std::size_t, std::string> lit;
  for (const Crossing& each : check.pointer.pictures.way) {
    if (each.link < stage.links.size()) {
      const bool upward = stage.links[each.link].upper == each.to;
      lit[each.link] =
          fmt::format("{} {}", each.stands ? "way" : "no-route", upward ? "to-upper" : "to-lower");
    }
  }
  if (went_wrong(check.outcome) && check.pointer.link) {
    lit[*check.pointer.link] += " blamed";
  }
  return lit;
}

std::string way_text(const CheckResult& check, const Transcript& transcript) {
  std::string text;
  if (transcript.routers.empty()) {
    return text;
  }
  for (const Crossing& each : check.pointer.pictures.way) {
    const std::string& to = transcript.routers.at(each.to).name;
    const bool first = text.empty();
    text += first ? transcript.routers.at(each.from).name : "";
    text += each.stands ? " → " + to
                        : fmt::format("{} has no route out to {}", first ? "" : ", which", to);
  }
  return text;
}

Markup network_picture(const TranscriptStage& stage, const NetworkLayouts& layouts,
                       const AsTints& tints, const std::map<std::size_t, std::string>& lit) {
  const NetworkLayout* layout = layouts.find(stage);
  if (layout == nullptr) {
    return {};
  }

  Views routers;
  std::vector<std::string> words;
  for (std::size_t i = 0; i < stage.routers.size(); ++i) {
    const TranscriptRouter& router = stage.routers[i];
    const double width = router_width(router);
    routers.push_back({{"x", layout->routers[i].x},
                       {"y", layout->routers[i].y},
                       {"left", -width / 2},
                       {"width", width},
                       {"name", router.name},
                       {"as", router.as},
                       {"tint", tints.of(router.as)},
                       {"target", router.target}});
    words.push_back(fmt::format("{} in AS {}", router.name, router.as));
  }

  Views links;
  for (std::size_t i = 0; i < stage.links.size(); ++i) {
    links.push_back(
        link_view(stage.links[i], layout->links[i], i, lit.contains(i) ? lit.at(i) : ""));
  }
  return render_html("network", {{"width", layout->size.x},
                                 {"height", layout->size.y},
                                 {"words", joined(words, ", ")},
                                 {"routers", routers},
                                 {"links", links}});
}

}  // namespace pathproof
