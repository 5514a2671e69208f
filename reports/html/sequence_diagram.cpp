// A column for each router and a row for each message, which opens to show its fields.
#include "reports/html/sections.h"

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

Markup sequence_diagram(const ShownResult& shown) {
  const Transcript& transcript = shown.result.transcript;
  if (transcript.messages.empty()) {
    return {};
  }
  std::vector<std::string> columns = columns_of(transcript);
  if (columns.size() > max_columns) {
    columns.clear();
  }

  Views heads;
  for (const std::string& name : columns) {
    const auto router = std::ranges::find(transcript.routers, name, &TranscriptRouter::name);
    heads.push_back(
        {{"name", name}, {"target", router != transcript.routers.end() && router->target}});
  }

  Views messages;
  for (const TranscriptMessage& message : transcript.messages) {
    const auto from = std::ranges::find(columns, message.from) - columns.begin();
    const auto to = std::ranges::find(columns, message.to) - columns.begin();
    messages.push_back({{"frame", message.frame},
                        {"blamed", is_blamed(shown.result, message.frame)},
                        {"direction", from < to ? "right" : "left"},
                        {"start", 2 * std::min(from, to) + 2},
                        {"end", 2 * std::max(from, to) + 2},
                        {"ends", fmt::format("{} → {}", message.from, message.to)},
                        {"summary", message.summary},
                        {"fields", joined(message.fields, "\n")}});
  }

  const std::size_t left_out = transcript.messages_left_out;
  return render_html("sequence", {{"anchor", shown.anchor},
                                  {"count", messages.size()},
                                  {"has_lanes", !columns.empty()},
                                  {"lanes", std::max<std::size_t>(columns.size(), 1)},
                                  {"heads", heads},
                                  {"messages", messages},
                                  {"left_out", left_out == 0 ? "" : std::to_string(left_out)}});
}

}  // namespace pathproof
