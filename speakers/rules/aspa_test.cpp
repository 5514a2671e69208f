#include "speakers/rules/aspa.h"

#include "speakers/wire/testing.h"

namespace pathproof {
namespace {

AsPath path_in(const nlohmann::json& items) {
  AsPath path;
  for (const auto& item : items) {
    path.append(item.is_array() ? AsPathSegment{SegmentType::set, item.get<std::vector<Asn>>()}
                                : AsPathSegment{SegmentType::sequence, {item.get<Asn>()}});
  }
  return path;
}

void expect_printed_ramps(const nlohmann::json& printed, const Ramps& ramps) {
  const std::map<std::string, std::size_t> ours{{"max_up", ramps.max_up_ramp},
                                                {"min_up", ramps.min_up_ramp},
                                                {"max_down", ramps.max_down_ramp},
                                                {"min_down", ramps.min_down_ramp}};
  for (const auto& [name, length] : printed.items()) {
    EXPECT_EQ(ours.at(name), length.get<std::size_t>()) << name;
  }
}

// Returns the number of cases.
std::size_t expect_verdicts(const nlohmann::json& file) {
  std::size_t count = 0;
  for (const auto& group : file.at("groups")) {
    RpkiData data;
    for (const auto& [customer, providers] : group.at("aspas").items()) {
      data.unite({{parse_asn(customer).value(), {}}, providers.get<std::vector<Asn>>()});
    }
    const AspaTable table(data.aspas, Family::ipv4);

    for (const auto& each : group.at("cases")) {
      SCOPED_TRACE(each.dump());
      const AspaDirection direction =
          parse_keyword<AspaDirection>(each.at("direction").get<std::string>()).value();
      const AspaResult result = verify_aspa(path_in(each.at("path")), {direction, {}, {}}, table);
      EXPECT_EQ(to_string(result.verdict), lowercase(each.at("expected").get<std::string>()));
      expect_printed_ramps(each.value("printed_ramps", nlohmann::json()), result.ramps);
      ++count;
    }
  }
  return count;
}

TEST_F(Vectors, AspaGivesThePublishedVerdictsAndRamps) {
  EXPECT_EQ(expect_verdicts(read("aspa-published-examples.json")), 25);
}

TEST_F(Vectors, AspaGivesTheVerdictsOfOpenBgpd) {
  EXPECT_EQ(expect_verdicts(read("aspa-openbgpd.json")), 27);
}

// The draft's meaning, with no ramp lengths: try every place for the top of the path. `path` has
// the origin first. A hop with no ASPA is allowed if `lenient`.
bool has_valley_free_reading(const std::vector<Asn>& path, const RpkiData& data, bool downstream,
                             bool lenient) {
  const auto climbs = [&](std::size_t from, std::size_t to) {
    const auto aspa = data.aspas.find({path[from], {}});
    return aspa == data.aspas.end() ? lenient : std::ranges::count(aspa->second, path[to]) > 0;
  };
  const std::size_t hops = path.size() - 1;
  for (std::size_t free_hop = downstream ? 0 : hops; free_hop <= hops; ++free_hop) {
    bool fits = true;
    for (std::size_t hop = 0; hop < hops; ++hop) {
      fits = fits &&
             (hop == free_hop || (hop < free_hop ? climbs(hop, hop + 1) : climbs(hop + 1, hop)));
    }
    if (fits) {
      return true;
    }
  }
  return false;
}

AspaVerdict brute_force(const std::vector<Asn>& path, const RpkiData& data, bool downstream) {
  if (has_valley_free_reading(path, data, downstream, false)) {
    return AspaVerdict::valid;
  }
  return has_valley_free_reading(path, data, downstream, true) ? AspaVerdict::unknown
                                                               : AspaVerdict::invalid;
}

TEST(Aspa, AgreesWithABruteForceReading) {
  expect_property([] {
    RpkiData data;
    for (int count = pick(0, 16); count > 0; --count) {
      data.unite({{Asn{pick(1U, 6U)}, {}}, {Asn{pick(0U, 6U)}}});
    }
    const AspaTable table(data.aspas, Family::ipv4);

    AsPath path;
    std::vector<Asn> compressed;
    while (compressed.size() < 7) {
      const Asn as{pick(1U, 6U)};
      path.prepend(as, 1);
      if (compressed.empty() || compressed.back() != as) {
        compressed.push_back(as);
      }
      RC_ASSERT(verify_aspa(path, {AspaDirection::upstream, as, {}}, table).verdict ==
                brute_force(compressed, data, false));
      RC_ASSERT(verify_aspa(path, {AspaDirection::downstream, as, {}}, table).verdict ==
                brute_force(compressed, data, true));
    }
  });
}

TEST(AspaTable, UnitesARecordForOneFamilyWithARecordForBoth) {
  const std::map<AspaCustomer, std::vector<Asn>> aspas{{{Asn{1}, {}}, {Asn{3}, Asn{5}}},
                                                       {{Asn{1}, Family::ipv4}, {Asn{2}, Asn{4}}}};
  for (const Asn provider : {Asn{2}, Asn{3}, Asn{4}, Asn{5}}) {
    EXPECT_EQ(AspaTable(aspas, Family::ipv4).authorized(Asn{1}, provider), Authorization::provider);
  }
  EXPECT_EQ(AspaTable(aspas, Family::ipv6).authorized(Asn{1}, Asn{2}), Authorization::not_provider);
}

}  // namespace
}  // namespace pathproof
