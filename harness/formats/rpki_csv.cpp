#include "harness/formats/rpki_csv.h"

#include "harness/formats/rpki_record.h"
#include "harness/formats/text_lines.h"

namespace pathproof {
namespace {

// RFC 4180 §2. A quote within a cell is dropped, as no column that is read can have one.
std::vector<std::string> cells_of(std::string_view line, char separator, const Location& place) {
  constexpr std::size_t max_cells = 100;
  std::vector<std::string> cells(1);
  bool quoted = false;
  for (const char letter : line) {
    if (letter == '"') {
      quoted = !quoted;
    } else if (letter != separator || quoted) {
      cells.back() += letter;
    } else if (cells.size() < max_cells) {
      cells.emplace_back();
    } else {
      Diagnostics().fatal(place, fmt::format("a line has at most {} columns", max_cells));
    }
  }
  return cells;
}

// A spreadsheet may have saved the file with another one than the comma.
char separator_in(std::string_view headings) {
  const std::size_t first = headings.find_first_of(",;\t");
  return first == std::string_view::npos ? ',' : headings[first];
}

// The name that JSON has for a column; empty for one that is not needed.
std::string member_for(std::string_view heading) {
  static const std::map<std::string, std::string> members{{"asn", "asn"},
                                                          {"ip prefix", "prefix"},
                                                          {"prefix", "prefix"},
                                                          {"max length", "maxLength"},
                                                          {"max prefix length", "maxLength"},
                                                          {"subject key identifier", "ski"},
                                                          {"subject public key info", "spki"}};
  const auto found = members.find(lowercase(trimmed(heading)));
  return found == members.end() ? "" : found->second;
}

// Each kind needs all of its columns, each once.
RpkiKind kind_by_columns(const RpkiFields& record, const Location& place) {
  const auto has = [&](const char* name) {
    return std::ranges::count(record, name, &RpkiFields::value_type::first) == 1;
  };
  if (has("asn") && has("prefix") && has("maxLength")) {
    return RpkiKind::roa;
  }
  if (has("asn") && has("ski") && has("spki")) {
    return RpkiKind::key;
  }
  Diagnostics().fatal(place,
                      "this is not JSON, nor CSV that starts with a line such as "
                      "'ASN,IP Prefix,Max Length'");
}

}  // namespace

RpkiData parse_rpki_csv(const std::shared_ptr<const Source>& source) {
  RpkiData data;
  Diagnostics diagnostics;
  RpkiFields record;
  RpkiKind kind{};
  char separator = ',';
  for_each_line(source, [&](std::string_view line, const Location& place) {
    if (record.empty()) {
      separator = separator_in(line);
    }
    const std::vector<std::string> cells = cells_of(line, separator, place);
    if (record.empty()) {
      for (const std::string& heading : cells) {
        record.emplace_back(member_for(heading), RpkiValue());
      }
      kind = kind_by_columns(record, place);
    } else if (cells.size() != record.size()) {
      diagnostics.error(place, fmt::format("this line has {} columns, and the first has {}",
                                           cells.size(), record.size()));
    } else {
      for (std::size_t i = 0; i < cells.size(); ++i) {
        record[i].second.text = trimmed(cells[i]);
      }
      add_rpki_record(kind, record, {}, place, data, diagnostics);
    }
  });

  if (record.empty()) {
    throw file_error(source->path, "it is empty");
  }
  diagnostics.throw_if_any();
  return data;
}

}  // namespace pathproof
