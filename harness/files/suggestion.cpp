#include "harness/files/suggestion.h"

#include <numeric>

namespace pathproof {
namespace {

constexpr std::size_t far = SIZE_MAX;

// Two neighbours that have changed places count as one slip.
std::size_t edit_distance(std::string_view one, std::string_view other) {
  std::vector<std::size_t> row(other.size() + 1);
  std::iota(row.begin(), row.end(), 0);
  std::vector<std::size_t> above = row;
  std::vector<std::size_t> two_above = row;
  for (std::size_t i = 1; i <= one.size(); ++i) {
    std::swap(two_above, above);
    std::swap(above, row);
    row[0] = i;
    for (std::size_t j = 1; j <= other.size(); ++j) {
      const std::size_t replace = above[j - 1] + (one[i - 1] == other[j - 1] ? 0 : 1);
      row[j] = std::min({replace, above[j] + 1, row[j - 1] + 1});
      if (i > 1 && j > 1 && one[i - 1] == other[j - 2] && one[i - 2] == other[j - 1]) {
        row[j] = std::min(row[j], two_above[j - 2] + 1);
      }
    }
  }
  return row.back();
}

// `far` if there are more than `allowed`.
std::size_t slips_between(std::string_view typed, std::string_view name, std::size_t allowed) {
  if (std::max(typed.size(), name.size()) - std::min(typed.size(), name.size()) > allowed) {
    return far;
  }
  const std::size_t slips = edit_distance(typed, name);
  return slips <= allowed ? slips : far;
}

bool is_separator(char letter) {
  return letter == '/' || letter == '-' || letter == '_' || letter == ' ';
}

// The fewest slips between `typed` and a run of the name's words.
std::size_t slips_to_part(std::string_view typed, std::string_view name, std::size_t allowed) {
  std::size_t fewest = far;
  for (std::size_t start = 0; start < name.size(); ++start) {
    if (start > 0 && !is_separator(name[start - 1])) {
      continue;
    }
    const std::size_t last = std::min(name.size(), start + typed.size() + allowed);
    for (std::size_t end = start + 1; end <= last; ++end) {
      if (end == name.size() || is_separator(name[end])) {
        fewest = std::min(fewest, slips_between(typed, name.substr(start, end - start), allowed));
      }
    }
  }
  return fewest;
}

// Smaller is nearer. To match only a part of the name counts as a slip and a half.
std::size_t remoteness(std::string_view typed, std::string_view name) {
  constexpr std::size_t max_slips = 3;
  constexpr std::size_t shortest_part = 3;
  const std::size_t allowed = std::min(max_slips, (typed.size() + 2) / 4);
  const std::size_t whole = slips_between(typed, name, allowed);
  const std::size_t part = typed.size() < shortest_part
                               ? far
                               : slips_to_part(typed, name, std::min(max_slips, typed.size() / 6));

  // The start of a long word, as `rout` is of `router`, ranks last.
  const bool begun = typed.size() > shortest_part && name.starts_with(typed);
  return std::min({whole == far ? far : 2 * whole, part == far ? far : 2 * part + 3,
                   begun ? 2 * max_slips + 4 : far});
}

}  // namespace

std::string suggestion(std::string_view wrong, const std::vector<std::string>& valid) {
  constexpr std::size_t max_listed = 12;
  constexpr std::size_t max_suggested = 4;
  constexpr std::size_t max_compared = 160;

  const std::string typed = lowercase(wrong.substr(0, max_compared));
  std::size_t least = far;
  std::vector<std::string_view> nearest;
  for (const std::string& name : valid) {
    const std::size_t distance =
        name.size() > 2 * max_compared ? far : remoteness(typed, lowercase(name));
    if (distance < least) {
      least = distance;
      nearest.clear();
    }
    if (distance == least && distance != far) {
      nearest.emplace_back(name);
    }
  }

  if (nearest.empty()) {
    const bool few = !valid.empty() && valid.size() <= max_listed;
    return few ? fmt::format("; choose from {}", joined(valid, ", ")) : "";
  }
  const std::size_t more = nearest.size() - std::min(nearest.size(), max_suggested);
  nearest.resize(nearest.size() - more);
  return fmt::format("; did you mean '{}'{}?", joined(nearest, "' or '"),
                     more == 0 ? "" : fmt::format(", or one of {} more", more));
}

}  // namespace pathproof
