// The figures of a load step, and a plot of routes sent and received over time.
#include "reports/html/sections.h"
#include "reports/result_text.h"

namespace pathproof {

Markup load_section(const LoadReport& load) {
  constexpr double left = 70;
  constexpr double top = 12;
  constexpr double width = 560;
  constexpr double height = 180;
  constexpr int steps = 4;
  const double routes = std::max(1.0, static_cast<double>(load.routes));

  const auto line = [&](std::size_t LoadSample::* count) {
    std::string points;
    for (const LoadSample& sample : load.samples) {
      points +=
          fmt::format("{:.1f},{:.1f} ", left + width * std::min(1.0, sample.seconds / load.seconds),
                      top + height * (1 - static_cast<double>(sample.*count) / routes));
    }
    return points;
  };

  Views ticks;
  for (int tick = 0; tick <= steps; ++tick) {
    const double share = static_cast<double>(tick) / steps;
    ticks.push_back({{"x", left + width * share},
                     {"y", top + height * (1 - share)},
                     {"routes", fmt::format("{:.0f}", routes * share)},
                     {"seconds", fmt::format("{:.3g}", load.seconds * share)}});
  }
  return render_html("load", {{"figures", load_text(load)},
                              {"left", left},
                              {"width", width},
                              {"bottom", top + height},
                              {"ticks", ticks},
                              {"sent", line(&LoadSample::sent)},
                              {"received", line(&LoadSample::received)}});
}

}  // namespace pathproof
