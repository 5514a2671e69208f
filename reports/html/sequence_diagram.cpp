// A column for each router and a row for each message, which opens to show its fields.
#include "reports/html/parts.h"

namespace pathproof {
namespace {

constexpr std::size_t max_columns = 10;

// Neighbours side by side, as far as one line allows: a walk from a router at the edge.
std::vector<std::string> columns_of(const Transcript& transcript) {
  std::vector<std::vector<std::size_t>> neighbours(transcript.routers.size());
  for (const TranscriptLink& link : transcript.links) {
    neighbours.at(link.lower).push_back(link.upper);
    neighbours.at(link.upper).push_back(link.lower);
  }

  std::set<std::string> talkers;
  for (const TranscriptMessage& message : transcript.messages) {
    talkers.insert({message.from, message.to});
  }

  std::vector<std::string> columns;
  std::vector<bool> seen(neighbours.size());
  const auto edge = std::ranges::min_element(neighbours, {}, &std::vector<std::size_t>::size);
  for (std::vector stack{static_cast<std::size_t>(edge - neighbours.begin())};
       !stack.empty() && !seen.empty();) {
    const std::size_t router = stack.back();
    stack.pop_back();
    if (!seen[router]) {
      seen[router] = true;
      stack.insert(stack.end(), neighbours[router].rbegin(), neighbours[router].rend());
      if (talkers.erase(transcript.routers[router].name) > 0) {
        columns.push_back(transcript.routers[router].name);
      }
    }
  }
  columns.insert(columns.end(), talkers.begin(), talkers.end());
  return columns;
}

bool is_blamed(const Result& result, std::size_t frame) {
  const auto blames = [&](const auto& each) {
    return went_wrong(each.outcome) && each.pointer.frame == frame;
  };
  return std::ranges::any_of(result.checks, blames) || std::ranges::any_of(result.findings, blames);
}

}  // namespace

std::string sequence_diagram(const Result& result, const std::string& anchor) {
  const Transcript& transcript = result.transcript;
  if (transcript.messages.empty()) {
    return {};
  }
  std::vector<std::string> columns = columns_of(transcript);
  if (columns.size() > max_columns) {
    columns.clear();
  }

  std::string html = fmt::format(
      R"(<h4>Messages</h4><div class="wide"><div class="sequence" style="--n:{}"><div class="heads"><span>Frame</span><span class="lanes">)",
      std::max<std::size_t>(columns.size(), 1));
  for (const std::string& name : columns) {
    const auto router = std::ranges::find(transcript.routers, name, &TranscriptRouter::name);
    html +=
        fmt::format("<b{}>{}</b>",
                    router != transcript.routers.end() && router->target ? " class=\"target\"" : "",
                    escaped(name));
  }
  html += "</span></div>\n";

  for (const TranscriptMessage& message : transcript.messages) {
    const auto from = std::ranges::find(columns, message.from) - columns.begin();
    const auto to = std::ranges::find(columns, message.to) - columns.begin();
    const std::string ends = escaped(fmt::format("{} → {}", message.from, message.to));
    const std::string arrow =
        columns.empty()
            ? ends
            : fmt::format(
                  R"(<i class="{}" style="grid-column:{}/{}" role="img" aria-label="{}"></i>)",
                  from < to ? "right" : "left", 2 * std::min(from, to) + 2,
                  2 * std::max(from, to) + 2, ends);
    html += fmt::format(
        "<details id=\"{0}-f{1}\"{2}><summary><span>{1}</span><span "
        "class=\"lanes\">{3}</span><span>{4}</span></summary><pre>{5}\n{6}</pre></details>\n",
        anchor, message.frame, is_blamed(result, message.frame) ? " class=\"blamed\"" : "", arrow,
        escaped(message.summary), ends, escaped(joined(message.fields, "\n")));
  }

  const std::string rest = transcript.messages_left_out == 0
                               ? ""
                               : fmt::format("{} more messages, ", transcript.messages_left_out);
  return html + fmt::format(
                    "</div></div><p class=\"note\">wire.pcapng also has {}the markers and the "
                    "KEEPALIVEs.</p>",
                    rest);
}

}  // namespace pathproof
