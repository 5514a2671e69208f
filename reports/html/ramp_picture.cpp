#include "reports/html/path_picture.h"
#include "speakers/wire/bytes.h"

namespace pathproof {
namespace {

constexpr double ramp_gap = 30;
constexpr double ramp_rise = 24;
constexpr double ramp_box_height = 26;
constexpr double ramp_top = 8;
constexpr double ramp_label_height = 24;

// Places count from the origin, and the receiver has the last.
class RampDrawer {
 public:
  explicit RampDrawer(const DrawnRamps& ramps)
      : ramps_(ramps), columns_(ramps.path.size() + 1, wanted_places(), letters(), ramp_gap) {
    int level = 0;
    for (const PathColumns::Column& column : columns_.all()) {
      levels_.push_back(level);
      const Slope slope = hop_from(column.first + column.count - 1).slope;
      level += (slope == Slope::up ? 1 : 0) - (slope == Slope::down ? 1 : 0);
    }
  }

  [[nodiscard]] View view() const {
    const auto& all = columns_.all();
    Views boxes;
    double bottom = 0;
    for (std::size_t i = 0; i < all.size(); ++i) {
      const bool receives = i + 1 == all.size();
      const char* style = all[i].count > 1 ? "left-out" : "";
      boxes.push_back({{"left", all[i].left},
                       {"top", top_of(i)},
                       {"middle", columns_.box_width() / 2},
                       {"style", receives ? "receiver" : style},
                       {"text", all[i].count > 1 ? fmt::format("{} more", all[i].count)
                                                 : std::to_string(as_at(all[i].first))},
                       {"arrow", receives ? Markup() : hop_arrow(i)}});
      bottom = std::max(bottom, top_of(i) + ramp_box_height);
    }

    return {{"width", columns_.width()},
            {"height", bottom + ramp_label_height},
            {"bottom", bottom},
            {"box_width", columns_.box_width()},
            {"direction", ramps_.downstream ? "downstream" : "upstream"},
            {"verdict", ramps_.verdict},
            {"boxes", boxes},
            {"decided", std::ranges::any_of(ramps_.hops, &RampHop::decides)},
            {"receiver", ramps_.receiver},
            {"brackets", brackets()}};
  }

 private:
  [[nodiscard]] std::uint32_t as_at(std::size_t place) const {
    return place < ramps_.path.size() ? ramps_.path[ramps_.path.size() - 1 - place]
                                      : ramps_.receiver;
  }

  // The hop to the receiver is not verified.
  [[nodiscard]] RampHop hop_from(std::size_t place) const {
    return place < ramps_.hops.size() ? ramps_.hops[ramps_.hops.size() - 1 - place]
                                      : RampHop{ramps_.downstream ? Slope::down : Slope::level};
  }

  [[nodiscard]] std::set<std::size_t> wanted_places() const {
    const std::size_t count = ramps_.path.size();
    std::set<std::size_t> wanted{0, count - 1, count};
    for (std::size_t place = 1; place < count; ++place) {
      const RampHop before = hop_from(place - 1);
      const RampHop after = hop_from(place);
      if (before.decides || after.decides || before.slope != after.slope) {
        wanted.insert(place);
      }
    }
    return wanted;
  }

  [[nodiscard]] std::size_t letters() const {
    return std::to_string(std::max(std::ranges::max(ramps_.path), ramps_.receiver)).size();
  }

  [[nodiscard]] double top_of(std::size_t column) const {
    return ramp_top + ramp_rise * (std::ranges::max(levels_) - levels_[column]);
  }

  [[nodiscard]] Markup hop_arrow(std::size_t index) const {
    constexpr auto marks = words("", "✓", "?", "✗");
    const PathColumns::Column& column = columns_.all()[index];
    const RampHop hop = hop_from(column.first + column.count - 1);
    return arrow({column.left, top_of(index) + ramp_box_height / 2},
                 {column.left - ramp_gap, top_of(index + 1) + ramp_box_height / 2},
                 to_string(hop.attestation) + (hop.decides ? " decides" : ""),
                 marks.at(code(hop.attestation)));
  }

  // Under the ASes of each ramp. An AS that tops both is shared between them.
  [[nodiscard]] Views brackets() const {
    const auto& all = columns_.all();
    const std::size_t neighbour = all.size() - 2;
    std::size_t up_top = 0;
    while (up_top < neighbour && hop_from(all[up_top].first).slope == Slope::up) {
      ++up_top;
    }
    std::size_t down_top = neighbour;
    while (down_top > up_top && hop_from(all[down_top - 1].first).slope == Slope::down) {
      --down_top;
    }

    Views views;
    const auto add = [&](const char* name, double left, double right) {
      views.push_back(
          {{"left", left}, {"span", right - left}, {"middle", (left + right) / 2}, {"name", name}});
    };
    const double width = columns_.box_width();
    const bool has_down = ramps_.downstream && up_top < neighbour;
    const double shared = has_down && down_top == up_top ? width / 2 + 2 : 0;
    add("up-ramp", all[up_top].left + shared, all[0].left + width);
    if (has_down) {
      add("down-ramp", all[neighbour].left, all[down_top].left + width - shared);
    }
    return views;
  }

  const DrawnRamps& ramps_;
  PathColumns columns_;
  std::vector<int> levels_;  // By column.
};

}  // namespace

Markup ramp_picture(const CheckResult& check) {
  const auto& ramps = check.pointer.pictures.ramps;
  return ramps ? render_html("ramps", RampDrawer(*ramps).view()) : Markup();
}

}  // namespace pathproof
