#include "reports/html/drawing.h"

#include <cmath>

namespace pathproof {
namespace {

constexpr double column_margin = 2;

}  // namespace

std::string arrowhead(Point from, Point tip) {
  constexpr double length = 8;
  constexpr double half_width = 4;
  const double angle = std::atan2(tip.y - from.y, tip.x - from.x);
  const Point base{tip.x - length * std::cos(angle), tip.y - length * std::sin(angle)};
  const Point side{half_width * std::sin(angle), -half_width * std::cos(angle)};
  return fmt::format("{:.0f},{:.0f} {:.0f},{:.0f} {:.0f},{:.0f}", tip.x, tip.y, base.x + side.x,
                     base.y + side.y, base.x - side.x, base.y - side.y);
}

Markup arrow(Point from, Point to, std::string_view style, std::string_view mark) {
  constexpr double under_head = 5;
  const double share = 1 - under_head / std::hypot(to.x - from.x, to.y - from.y);
  const double lift = 6 + std::abs(to.y - from.y) / 5;
  return render_html("arrow",
                     {{"style", style},
                      {"line", fmt::format("M{:.0f} {:.0f}l{:.0f} {:.0f}", from.x, from.y,
                                           (to.x - from.x) * share, (to.y - from.y) * share)},
                      {"head", arrowhead(from, to)},
                      {"mark", mark},
                      {"x", (from.x + to.x) / 2},
                      {"y", (from.y + to.y) / 2 - lift}});
}

PathColumns::PathColumns(std::size_t count, const std::set<std::size_t>& wanted,
                         std::size_t letters, double gap) {
  constexpr std::size_t max_whole = 9;
  constexpr double least_width = 58;
  constexpr double padding = 12;
  box_width_ =
      std::max(least_width, std::ceil(static_cast<double>(letters) * letter_width) + padding);

  for (std::size_t place = 0; place < count; place += columns_.back().count) {
    const auto next = wanted.lower_bound(place);
    const std::size_t stretch = std::min(count, next == wanted.end() ? count : *next) - place;
    columns_.push_back({place, count <= max_whole ? 1 : std::max<std::size_t>(stretch, 1)});
  }
  for (std::size_t i = 0; i < columns_.size(); ++i) {
    columns_[i].left =
        column_margin + static_cast<double>(columns_.size() - 1 - i) * (box_width_ + gap);
  }
}

double PathColumns::width() const {
  return columns_.at(0).left + box_width_ + column_margin;
}

AsTints::AsTints(const Transcript& transcript) {
  for (const TranscriptStage& stage : transcript.stages) {
    for (const TranscriptMigration& migration : stage.migrations) {
      old_.insert(migration.old_as);
      new_.insert(stage.routers.at(migration.router).as);
    }
  }
}

const char* AsTints::of(const std::string& as) const {
  if (new_.contains(as)) {
    return "new-as";
  }
  return old_.contains(as) ? "old-as" : "";
}

}  // namespace pathproof
