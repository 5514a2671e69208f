// The figures of a load step, and a plot of routes sent and received over time.
#include "reports/html/parts.h"
#include "reports/result_text.h"

namespace pathproof {

std::string load_section(const LoadReport& load) {
  constexpr double left = 70;
  constexpr double top = 12;
  constexpr double width = 560;
  constexpr double height = 180;
  constexpr int ticks = 4;
  const double routes = std::max(1.0, static_cast<double>(load.routes));

  const auto line = [&](std::size_t LoadSample::* count, const char* style) {
    std::string points;
    for (const LoadSample& sample : load.samples) {
      points +=
          fmt::format("{:.1f},{:.1f} ", left + width * std::min(1.0, sample.seconds / load.seconds),
                      top + height * (1 - static_cast<double>(sample.*count) / routes));
    }
    return fmt::format(R"(<polyline class="{}" points="{}"/>)", style, points);
  };

  std::string axes;
  for (int tick = 0; tick <= ticks; ++tick) {
    const double share = static_cast<double>(tick) / ticks;
    axes += fmt::format(
        R"(<path d="M{0} {1}h{2}"/><text x="{3}" y="{1}" dy="4" text-anchor="end">{4:.0f}</text>)"
        R"(<text x="{5}" y="{6}" text-anchor="middle">{7:.3g} s</text>)",
        left, top + height * (1 - share), width, left - 6, routes * share, left + width * share,
        top + height + 18, load.seconds * share);
  }

  return fmt::format(R"(<h4>Load</h4><pre>{}</pre><figure class="plot">
<svg viewBox="0 0 680 220" role="img" aria-label="Routes sent and received over time">{}{}{}</svg>
<figcaption>Routes sent to the target (dashed), and received from it (solid).</figcaption></figure>
)",
                     escaped(load_text(load)), axes, line(&LoadSample::sent, "sent"),
                     line(&LoadSample::received, "received"));
}

}  // namespace pathproof
