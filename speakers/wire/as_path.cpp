#include "speakers/wire/as_path.h"

namespace pathproof {
namespace {

constexpr std::size_t max_segment_ases = 255;
// No message can hold more: 65,535 octets at two octets an AS.
constexpr std::size_t max_typed_ases = 32768;

struct Brackets {
  SegmentType type;
  char open;
  char close;
};
constexpr std::array all_brackets{Brackets{SegmentType::set, '{', '}'},
                                  Brackets{SegmentType::confed_sequence, '(', ')'},
                                  Brackets{SegmentType::confed_set, '[', ']'}};

bool ordered(SegmentType type) {
  return type == SegmentType::sequence || type == SegmentType::confed_sequence;
}

std::vector<Asn> parse_ases(std::string_view text, std::size_t& budget) {
  std::vector<Asn> ases;
  for (const std::string& word : split_list(text)) {
    const std::size_t star = word.find('*');
    const auto as = parse_asn(word.substr(0, star));
    const auto count = star == std::string::npos ? 1U : parse_number(word.substr(star + 1));
    if (!as || !count || *count == 0) {
      throw std::invalid_argument(fmt::format("'{}' is not an AS such as 64500 or 64500*3", word));
    }
    if (*count > budget) {
      throw std::invalid_argument(fmt::format("a path holds at most {} ASes", max_typed_ases));
    }
    budget -= *count;
    ases.insert(ases.end(), *count, *as);
  }
  return ases;
}

// Long runs of one AS are written with a count.
void add_abbreviated(TextBuilder& text, const std::vector<Asn>& ases) {
  constexpr std::ptrdiff_t longest_spelt_run = 4;
  for (auto at = ases.begin(); at != ases.end();) {
    const auto end = std::find_if(at, ases.end(), [&](Asn as) { return as != *at; });
    if (at != ases.begin()) {
      text.add(" ");
    }
    text.add(*at);
    if (end - at > longest_spelt_run) {
      text.add("*", static_cast<std::size_t>(end - at));
      at = end;
    } else {
      ++at;
    }
  }
}

}  // namespace

void AsPath::prepend(Asn as, std::size_t count, SegmentType type) {
  if (count == 0) {
    return;
  }
  if (segments.empty() || segments.front().type != type) {
    segments.insert(segments.begin(), {type, {}});
  }
  std::vector<Asn>& ases = segments.front().ases;
  ases.insert(ases.begin(), count, as);
}

void AsPath::append(AsPathSegment segment) {
  if (segment.ases.empty()) {
    return;
  }
  if (!segments.empty() && segments.back().type == segment.type && ordered(segment.type)) {
    std::vector<Asn>& ases = segments.back().ases;
    ases.insert(ases.end(), segment.ases.begin(), segment.ases.end());
    return;
  }
  if (!ordered(segment.type)) {
    std::ranges::sort(segment.ases);
  }
  segments.push_back(std::move(segment));
}

std::size_t AsPath::length() const {
  std::size_t total = 0;
  for (const AsPathSegment& segment : segments) {
    if (!segment.confederation()) {
      total += segment.type == SegmentType::set ? 1 : segment.ases.size();
    }
  }
  return total;
}

bool AsPath::contains(Asn as) const {
  return std::ranges::any_of(segments, [&](const AsPathSegment& segment) {
    return std::ranges::count(segment.ases, as) > 0;
  });
}

bool AsPath::has(SegmentType type) const {
  return std::ranges::count(segments, type, &AsPathSegment::type) > 0;
}

std::optional<Asn> AsPath::first() const {
  if (segments.empty() || !ordered(segments.front().type)) {
    return std::nullopt;
  }
  return segments.front().ases.front();
}

AsPath AsPath::without_confederation() const {
  AsPath outside;
  for (const AsPathSegment& segment : segments) {
    if (!segment.confederation()) {
      outside.append(segment);
    }
  }
  return outside;
}

std::vector<Asn> AsPath::flattened() const {
  std::vector<Asn> all;
  for (const AsPathSegment& segment : segments) {
    all.insert(all.end(), segment.ases.begin(), segment.ases.end());
  }
  return all;
}

AsPath decode_as_path(ByteView value, bool four_octet) {
  Reader reader(value, "the AS path");
  AsPath path;
  while (!reader.empty()) {
    AsPathSegment segment{SegmentType{reader.u8()}, {}};
    segment.ases.resize(reader.u8());
    if (segment.type < SegmentType::set || segment.type > SegmentType::confed_set) {
      throw WireError(fmt::format("an AS path segment has type {}", code(segment.type)));
    }
    if (segment.ases.empty()) {
      throw WireError("an AS path segment is empty");
    }

    for (Asn& as : segment.ases) {
      as = Asn{four_octet ? reader.u32() : reader.u16()};
    }
    path.append(std::move(segment));
  }
  return path;
}

Bytes encode_as_path(const AsPath& path, bool four_octet) {
  Writer writer;
  for (const AsPathSegment& segment : path.segments) {
    for (std::size_t i = 0; i < segment.ases.size(); ++i) {
      if (i % max_segment_ases == 0) {
        writer.u8(code(segment.type)).u8(std::min(max_segment_ases, segment.ases.size() - i));
      }
      const Asn as = segment.ases[i];
      four_octet ? writer.u32(code(as)) : writer.u16(code(two_octet(as)));
    }
  }
  return writer.take();
}

AsPath merge_as4_path(const AsPath& as_path, const AsPath& as4_path) {
  if (as_path.length() < as4_path.length()) {
    return as_path;
  }

  AsPath merged;
  std::size_t wanted = as_path.length() - as4_path.length();
  for (AsPathSegment segment : as_path.segments) {
    if (!segment.confederation()) {
      if (wanted == 0) {
        break;
      }
      if (segment.type == SegmentType::sequence && segment.ases.size() > wanted) {
        segment.ases.resize(wanted);
      }
      wanted -= segment.type == SegmentType::set ? 1 : segment.ases.size();
    }
    merged.append(std::move(segment));
  }

  for (AsPathSegment& segment : as4_path.without_confederation().segments) {
    merged.append(std::move(segment));
  }
  return merged;
}

AsPath parse_as_path(std::string_view text) {
  AsPath path;
  if (lowercase(text) == "empty") {
    return path;
  }

  std::size_t budget = max_typed_ases;
  while (true) {
    const std::size_t open = text.find_first_of("{([");
    path.append({SegmentType::sequence, parse_ases(text.substr(0, open), budget)});
    if (open == std::string_view::npos) {
      return path;
    }

    const Brackets& brackets = *std::ranges::find(all_brackets, text[open], &Brackets::open);
    const std::size_t close = text.find(brackets.close, open);
    if (close == std::string_view::npos) {
      throw std::invalid_argument(fmt::format("'{}' has no '{}'", brackets.open, brackets.close));
    }
    std::vector<Asn> ases = parse_ases(text.substr(open + 1, close - open - 1), budget);
    if (ases.empty() || (!ordered(brackets.type) && ases.size() > max_segment_ases)) {
      throw std::invalid_argument("brackets must hold an AS, and a set no more than 255");
    }
    path.append({brackets.type, std::move(ases)});
    text.remove_prefix(close + 1);
  }
}

std::string to_string(const AsPath& path) {
  return built_text(path);
}

void add_text(TextBuilder& text, const AsPath& path) {
  if (path.segments.empty()) {
    text.add("empty");
  }
  for (const AsPathSegment& segment : path.segments) {
    if (&segment != path.segments.data()) {
      text.add(" ");
    }
    const auto* brackets = std::ranges::find(all_brackets, segment.type, &Brackets::type);
    if (brackets == all_brackets.end()) {
      add_abbreviated(text, segment.ases);
    } else {
      text.add(std::string_view(&brackets->open, 1));
      add_abbreviated(text, segment.ases);
      text.add(std::string_view(&brackets->close, 1));
    }
  }
}

}  // namespace pathproof
