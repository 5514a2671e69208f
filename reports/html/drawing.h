// What the pictures of paths and of networks share. Private to this folder.
#pragma once

#include <set>

#include "harness/result/result.h"
#include "reports/html/view.h"

namespace pathproof {

struct Point {
  double x = 0;
  double y = 0;
};

// Of a letter in the pictures' monospace font, in pixels.
constexpr double letter_width = 7.3;
constexpr double small_letter_width = 6.1;

// The three corners of an arrowhead at `tip`, for a <polygon>.
std::string arrowhead(Point from, Point tip);
// `mark` stands above its middle.
Markup arrow(Point from, Point to, std::string_view style, std::string_view mark);

// The places 0 to `count` - 1 of a path, from the origin, in columns from right to left. A long
// path keeps the `wanted` places, and has one column for each stretch between them.
class PathColumns {
 public:
  struct Column {
    std::size_t first = 0;
    std::size_t count = 1;  // More for a stretch that is left out.
    double left = 0;
  };

  PathColumns(std::size_t count, const std::set<std::size_t>& wanted, std::size_t letters,
              double gap);

  [[nodiscard]] const std::vector<Column>& all() const { return columns_; }
  [[nodiscard]] double box_width() const { return box_width_; }
  [[nodiscard]] double width() const;

 private:
  std::vector<Column> columns_;
  double box_width_;
};

// The ASes of a migration have a colour each, the same in every picture of a scenario.
class AsTints {
 public:
  explicit AsTints(const Transcript& transcript);

  // "old-as", "new-as" or nothing.
  [[nodiscard]] const char* of(const std::string& as) const;

 private:
  std::set<std::string> old_;
  std::set<std::string> new_;
};

}  // namespace pathproof
