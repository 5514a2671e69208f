#include "harness/history/extras.h"

#include "speakers/wire/as_path.h"

namespace pathproof::explore {
namespace {

constexpr std::uint32_t other_router = 0xC000'0201;  // 192.0.2.1

// RFC 6793 §4.2.2
std::vector<Attribute> aggregator_of(Asn as, bool four_octet) {
  const Bytes whole = Writer().u32(code(as)).u32(other_router).take();
  const Bytes cut = Writer().u16(code(two_octet(as))).u32(other_router).take();
  std::vector<Attribute> all{
      {attribute::optional_transitive, attribute::aggregator, four_octet ? whole : cut}};
  if (!four_octet && needs_four_octets(as)) {
    all.push_back({attribute::optional_transitive, attribute::as4_aggregator, whole});
  }
  return all;
}

}  // namespace

std::vector<Attribute> attributes_of(Extra extra, bool four_octet) {
  constexpr std::uint8_t unassigned_type = 200;
  switch (extra) {
    case Extra::none:
      break;
    case Extra::med:
      return {{attribute::optional, attribute::med, Writer().u32(50).take()}};
    case Extra::incomplete:
      return {{attribute::transitive, attribute::origin, {2}}};
    case Extra::large_community:
      return {{attribute::optional_transitive, attribute::large_communities,
               Writer().u32(64496).u32(1).u32(2).take()}};
    case Extra::unknown:
      return {{attribute::optional_transitive, unassigned_type, {0xCA, 0xFE}}};
    case Extra::aggregator:
      return aggregator_of(Asn{64496}, four_octet);
    case Extra::large_aggregator:
      return aggregator_of(Asn{65551}, four_octet);
    case Extra::reflected:
      return {{attribute::optional, attribute::originator_id, Writer().u32(other_router).take()},
              {attribute::optional, attribute::cluster_list, Writer().u32(other_router).take()}};
  }
  return {};
}

}  // namespace pathproof::explore
