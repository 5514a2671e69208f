#include "harness/files/encoding.h"
#include "reports/html/path_picture.h"
#include "speakers/wire/bytes.h"

namespace pathproof {
namespace {

constexpr double chain_gap = 30;
constexpr double chain_box_height = 34;
constexpr double author_height = 20;

// Places count from the origin. The receiver has the place after the newest segment.
const DrawnSegment& segment_at(const DrawnPath& path, std::size_t place) {
  return path.segments.at(path.segments.size() - 1 - place);
}

// What is left of the path when its common start and end with the other are taken away.
std::set<std::size_t> differing_places(const DrawnPath& path, const DrawnPath& other) {
  const auto same = [](const DrawnSegment& one, const DrawnSegment& two) {
    return one.as == two.as && one.pcount == two.pcount && one.confed == two.confed;
  };
  const std::size_t shorter = std::min(path.segments.size(), other.segments.size());
  std::size_t oldest = 0;
  while (oldest < shorter && same(segment_at(path, oldest), segment_at(other, oldest))) {
    ++oldest;
  }
  std::size_t newest = 0;
  while (oldest + newest < shorter && same(path.segments[newest], other.segments[newest])) {
    ++newest;
  }

  std::set<std::size_t> places;
  for (std::size_t place = oldest; place + newest < path.segments.size(); ++place) {
    places.insert(place);
  }
  return places;
}

struct ChainRow {
  const char* label;
  const char* marking;              // The style of a segment that differs.
  const DrawnPath* path = nullptr;  // Null if there is no route.
  std::set<std::size_t> differing;

  [[nodiscard]] std::size_t size() const { return path != nullptr ? path->segments.size() : 0; }
};

// Both ends, and the first few segments of each kind that a reader would look for.
void add_wanted_places(const ChainRow& row, std::set<std::size_t>& wanted) {
  wanted.insert({0, row.size() - 1, row.size()});
  const auto add_first = [&](auto is_notable) {
    constexpr int max_of_a_kind = 2;
    int found = 0;
    for (std::size_t place = 0; place < row.size() && found < max_of_a_kind; ++place) {
      if (is_notable(place, segment_at(*row.path, place))) {
        wanted.insert({place, place + 1});
        ++found;
      }
    }
  };
  add_first([&](std::size_t place, const auto&) { return row.differing.contains(place); });
  add_first([](auto, const auto& each) { return each.signature == DrawnSignature::fails; });
  add_first([](auto, const auto& each) { return each.pcount == 0; });
}

PathColumns chain_columns(const std::vector<ChainRow>& rows) {
  std::size_t count = 1;
  std::size_t letters = 0;
  std::set<std::size_t> wanted;
  for (const ChainRow& row : rows) {
    if (row.size() == 0) {
      continue;
    }
    count = std::max(count, row.size() + 1);
    add_wanted_places(row, wanted);
    letters = std::max(letters, std::to_string(row.path->receiver).size());
    for (const DrawnSegment& segment : row.path->segments) {
      letters = std::max(letters, std::to_string(segment.as).size() + (segment.confed ? 2 : 0));
    }
  }
  return {count, wanted, letters, chain_gap};
}

// For a stretch of segments, the worst of their signatures.
Markup signature_arrow(const DrawnPath& path, const PathColumns::Column& column) {
  constexpr auto marks = words("", "✓", "✗");
  DrawnSignature worst{};
  for (std::size_t place = column.first; place < column.first + column.count; ++place) {
    worst = std::max(worst, segment_at(path, place).signature);
  }
  constexpr double y = 1 + chain_box_height / 2;
  return arrow({column.left, y}, {column.left - chain_gap, y}, to_string(worst),
               marks.at(code(worst)));
}

View chain_box(const ChainRow& row, const PathColumns::Column& column, double width,
               const AsTints& tints) {
  std::string text = fmt::format("{} more", column.count);
  std::string note;
  std::string style = "left-out";
  if (column.first == row.size()) {
    text = std::to_string(row.path->receiver);
    note = "receiver";
    style = fmt::format("receiver {}", tints.of(text));
  } else if (column.count == 1) {
    const DrawnSegment& segment = segment_at(*row.path, column.first);
    const std::string as = std::to_string(segment.as);
    text = segment.confed ? "(" + as + ")" : as;
    note = fmt::format("pCount {}", segment.pcount);
    style = fmt::format("{} {} {}", tints.of(as), segment.pcount == 0 ? "pcount-zero" : "",
                        row.differing.contains(column.first) ? row.marking : "");
  }
  return {{"left", column.left},
          {"middle", column.left + width / 2},
          {"style", trimmed(style)},
          {"text", text},
          {"note", note},
          {"arrow", column.first < row.size() ? signature_arrow(*row.path, column) : Markup()}};
}

// A bracket under the segments that one router added.
Views chain_authors(const ChainRow& row, const PathColumns& columns) {
  const auto author = [&](const PathColumns::Column& column) {
    return column.count == 1 && column.first < row.size()
               ? segment_at(*row.path, column.first).added_by
               : std::string();
  };

  Views authors;
  const auto& all = columns.all();
  for (std::size_t first = 0, last = 0; first < all.size(); first = ++last) {
    const std::string name = author(all[first]);
    while (last + 1 < all.size() && author(all[last + 1]) == name) {
      ++last;
    }
    const double span = all[first].left + columns.box_width() - all[last].left;
    if (!name.empty()) {
      const auto room = static_cast<std::size_t>((span + chain_gap) / small_letter_width);
      authors.push_back({{"left", all[last].left},
                         {"span", span},
                         {"middle", all[last].left + span / 2},
                         {"name", abridged("by " + name, room)}});
    }
  }
  return authors;
}

std::string chain_in_words(const DrawnPath& path) {
  constexpr std::size_t max_size = 400;
  std::vector<std::string> parts;
  for (std::size_t place = 0; place < path.segments.size(); ++place) {
    const DrawnSegment& segment = segment_at(path, place);
    parts.push_back(fmt::format(
        "AS {} with pCount {} signs to AS {}{}", segment.as, segment.pcount,
        place + 1 < path.segments.size() ? segment_at(path, place + 1).as : path.receiver,
        segment.signature == DrawnSignature::fails ? ", which does not verify" : ""));
  }
  return abridged(joined(parts, "; "), max_size);
}

View chain_row(const ChainRow& row, const PathColumns& columns, const AsTints& tints) {
  if (row.size() == 0) {
    return {
        {"label", row.label},
        {"drawn", false},
        {"caption", row.path == nullptr ? "no route went out"
                                        : "unsigned, with AS_PATH " + abridged(row.path->as_path)}};
  }

  Views boxes;
  for (const PathColumns::Column& column : columns.all()) {
    if (column.first <= row.size()) {
      boxes.push_back(chain_box(row, column, columns.box_width(), tints));
    }
  }
  const Views authors = chain_authors(row, columns);
  return {{"label", row.label},
          {"drawn", true},
          {"caption", fmt::format("AS_PATH {}, length {}",
                                  row.path->as_path.empty() ? "empty" : abridged(row.path->as_path),
                                  row.path->length)},
          {"words", chain_in_words(*row.path)},
          {"height", 2 + chain_box_height + (authors.empty() ? 0 : author_height)},
          {"boxes", boxes},
          {"authors", authors}};
}

}  // namespace

Markup chain_picture(const CheckResult& check, const AsTints& tints, bool briefly) {
  const Pictures& pictures = check.pointer.pictures;
  const DrawnPath* expected = pictures.expected ? &*pictures.expected : nullptr;
  const DrawnPath* observed = pictures.observed ? &*pictures.observed : nullptr;
  if (expected == nullptr && !pictures.received &&
      (observed == nullptr || observed->segments.empty())) {
    return {};
  }

  std::vector<ChainRow> rows{{expected != nullptr ? "Observed" : "On the wire", "wrong", observed}};
  if (expected != nullptr && briefly && check.outcome == Outcome::pass) {
    rows[0].label = "As expected";
  } else if (expected != nullptr) {
    rows.insert(rows.begin(), {"Expected", "wanted", expected});
    if (rows[1].size() > 0) {
      rows[0].differing = differing_places(*expected, *observed);
      rows[1].differing = differing_places(*observed, *expected);
    }
  }
  if (pictures.received) {
    rows.insert(rows.begin(), {"Received", "", &*pictures.received});
  }

  const PathColumns columns = chain_columns(rows);
  Views views;
  for (const ChainRow& row : rows) {
    views.push_back(chain_row(row, columns, tints));
  }
  return render_html("chain", {{"width", columns.width()},
                               {"box_width", columns.box_width()},
                               {"legend", !briefly},
                               {"rows", views}});
}

}  // namespace pathproof
