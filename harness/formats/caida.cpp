#include "harness/formats/caida.h"

#include "harness/formats/text_lines.h"

namespace pathproof {

std::vector<AsLink> parse_caida(const std::shared_ptr<const Source>& source,
                                Diagnostics& diagnostics) {
  constexpr std::size_t enough_of_a_line = 100;
  std::vector<AsLink> links;
  for_each_line(source, [&](std::string_view line, const Location& place) {
    std::string spaced(line.substr(0, enough_of_a_line));
    std::ranges::replace(spaced, '|', ' ');
    std::vector<std::string> cells = split_list(spaced);
    cells.resize(3);

    const auto upper = parse_asn(cells[0]);
    const auto lower = parse_asn(cells[1]);
    if (upper && lower && (cells[2] == "0" || cells[2] == "-1")) {
      links.push_back({*upper, *lower, cells[2] == "0"});
    } else {
      diagnostics.error(place, "expected PROVIDER|CUSTOMER|-1 or PEER|PEER|0");
    }
  });
  return links;
}

}  // namespace pathproof
