// A recording of any kind, through its sessions and dialects to the verdicts.
#include "harness/judge/inspection_summary.h"

namespace pathproof {
namespace {

void fuzz(ByteView input) {
  static const RpkiTables rpki(RpkiData{.roas = {{parse_prefix("203.0.113.0/24"), 24, Asn{64496}}},
                                        .aspas = {{{Asn{64496}, {}}, {Asn{64499}}}}});
  static const auto relations = std::make_shared<const AsRelations>(
      std::vector<AsLink>{{Asn{64497}, Asn{64496}}, {Asn{64497}, Asn{64500}}});

  RecordedSessions sessions({.relations = relations});
  InspectionSummary summary;
  read_recording([&] { return std::exchange(input, {}); }, "input",
                 [&](const Recording& part) {
                   const auto known = sessions.follow(part);
                   inspect(part.messages, known, rpki,
                           [&](const InspectedMessage& message) { summary.add(message); });
                   return true;
                 });
}

}  // namespace
}  // namespace pathproof

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  try {
    pathproof::fuzz({data, size});
  } catch (const pathproof::InputError&) {
    return 0;  // The one way in which a file may be refused.
  }
  return 0;
}
