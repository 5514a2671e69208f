// Where the routers and links of a network go in its picture. Graphviz decides that, and is given
// only their sizes. Private to this folder.
#pragma once

#include "reports/html/drawing.h"

namespace pathproof {

constexpr double router_height = 38;
double router_width(const TranscriptRouter& router);
std::vector<std::string> label_lines(const TranscriptLink& link);
// It joins a customer to a provider, or a client to a route server.
bool is_vertical(const TranscriptLink& link);

// In pixels, from the top left.
struct NetworkLayout {
  struct Line {
    std::vector<Point> curve;  // A start, and three points for each Bézier segment; from `lower`.
    Point label;
  };

  Point size;
  std::vector<Point> routers;  // Their centres.
  std::vector<Line> links;
};

// The stages of a result. One that was stored without any has the network as it was at the end.
std::vector<TranscriptStage> stages_of(const Result& result);

class NetworkLayouts {
 public:
  // Runs Graphviz once, for every stage of the results that are told in full.
  explicit NetworkLayouts(const std::vector<Result>& results);

  // Null without Graphviz.
  [[nodiscard]] const NetworkLayout* find(const TranscriptStage& stage) const;

 private:
  std::map<std::string, NetworkLayout> by_source_;
};

}  // namespace pathproof
