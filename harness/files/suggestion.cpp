#include "harness/files/suggestion.h"

#include <numeric>

namespace pathproof {
namespace {

std::size_t edit_distance(std::string_view one, std::string_view other) {
  std::vector<std::size_t> row(other.size() + 1);
  std::iota(row.begin(), row.end(), 0);
  for (const char letter : one) {
    std::size_t diagonal = row[0]++;
    for (std::size_t i = 1; i < row.size(); ++i) {
      const std::size_t replace = diagonal + (letter == other[i - 1] ? 0 : 1);
      diagonal = row[i];
      row[i] = std::min({replace, row[i] + 1, row[i - 1] + 1});
    }
  }
  return row.back();
}

}  // namespace

std::string suggestion(std::string_view wrong, const std::vector<std::string>& valid) {
  constexpr std::size_t max_listed = 12;
  constexpr std::size_t max_compared = 160;
  if (valid.empty()) {
    return {};
  }

  const std::string typed = lowercase(wrong.substr(0, max_compared));
  const auto distance = [&](const std::string& name) {
    return edit_distance(typed, lowercase(name));
  };
  const std::string& nearest = *std::ranges::min_element(valid, {}, distance);
  if (distance(nearest) > 1 + typed.size() / 3 && valid.size() <= max_listed) {
    return fmt::format("; choose from {}", joined(valid, ", "));
  }
  return fmt::format("; did you mean '{}'?", nearest);
}

}  // namespace pathproof
