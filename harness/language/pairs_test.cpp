// The matrix of scenarios/pairs, worked out from the scenarios' models. A pair of features, or a
// setting of a link, that no scenario there tries needs a reason here.
#include "harness/language/suite.h"
#include "speakers/rules/aspa.h"
#include "speakers/wire/testing.h"

namespace pathproof {
namespace {

// A router under test, in one scenario.
struct Place {
  const Scenario& scenario;
  std::size_t router;
  Features needs;

  // Its own end of each link, and the neighbour's, in the order of its configuration.
  [[nodiscard]] std::vector<std::pair<Peering, Peering>> sessions() const {
    const Topology& topology = *scenario.topology;
    std::vector<std::pair<Peering, Peering>> all;
    for (const SessionId id : topology.sessions_of(router)) {
      all.emplace_back(topology.end(id).peering, topology.end(id.twin()).peering);
    }
    return all;
  }
};

const std::vector<Place>& places_in_pairs() {
  static const Catalogue catalogue(PATHPROOF_SOURCE "/scenarios/requirements");
  static const std::vector<Scenario> scenarios =
      select_scenarios({}, PATHPROOF_SOURCE "/scenarios/pairs", catalogue);
  static const std::vector<Place> places = [] {
    std::vector<Place> all;
    for (const Scenario& scenario : scenarios) {
      for (const std::size_t router : scenario.routers_under_test()) {
        all.push_back({scenario, router, needs_of(scenario, router, catalogue)});
      }
    }
    return all;
  }();
  return places;
}

using PlaceTest = std::function<bool(const Place&)>;

PlaceTest needing(Feature feature) {
  return [=](const Place& place) { return place.needs.contains(feature); };
}

PlaceTest with_neighbour(const std::function<bool(const Peering&)>& test) {
  return [=](const Place& place) {
    return std::ranges::any_of(place.sessions(),
                               [&](const auto& session) { return test(session.second); });
  };
}

const std::map<std::string, PlaceTest>& paired_features() {
  static const std::map<std::string, PlaceTest> features{
      {"ASPA", needing(Feature::aspa)},
      {"BGPsec", needing(Feature::bgpsec)},
      {"confederation", needing(Feature::confederation)},
      {"migration", needing(Feature::local_as)},
      {"origin validation", needing(Feature::origin)},
      {"prepend", needing(Feature::prepend)},
      {"reflector", needing(Feature::route_reflector)},
      {"route server", with_neighbour([](const Peering& theirs) { return theirs.transparent; })},
      {"two-octet", with_neighbour([](const Peering& theirs) { return !theirs.four_octet; })}};
  return features;
}

// The pairs, as "a + b", that no scenario has together with what `form` asks for.
std::set<std::string> pairs_without(const std::function<bool(const Place&, bool signs)>& form) {
  std::set<std::string> empty;
  for (const auto& one : paired_features()) {
    for (const auto& other : paired_features()) {
      const bool signs = one.first == "BGPsec" || other.first == "BGPsec";
      const auto fills = [&](const Place& place) {
        return one.second(place) && other.second(place) && form(place, signs);
      };
      if (one.first < other.first && std::ranges::none_of(places_in_pairs(), fills)) {
        empty.insert(one.first + " + " + other.first);
      }
    }
  }
  return empty;
}

using Reasons = std::map<std::string, std::string>;

// A reason for a cell that is filled is an error too.
void expect_reasons_for(const std::set<std::string>& empty, const Reasons& reasons) {
  std::set<std::string> excused;
  for (const auto& [cell, reason] : reasons) {
    excused.insert(cell);
  }
  EXPECT_EQ(empty, excused);
}

// Few routers have BGPsec, so a pair that is only tried with it is hardly tried.
TEST(Pairs, EachPairIsTriedWithoutBgpsecUnlessThatIsOneOfIt) {
  expect_reasons_for(pairs_without([](const Place& place, bool signs) {
                       return signs || !place.needs.contains(Feature::bgpsec);
                     }),
                     {});
}

TEST(Pairs, EachPairIsTriedWithBgpsecToo) {
  const std::string never_signed = "A two-octet neighbour's routes are never signed.";
  const std::string rebuilt_first = "It gets the rebuilt AS_PATH, so the plain form has it all.";
  expect_reasons_for(
      pairs_without(
          [](const Place& place, bool /*signs*/) { return place.needs.contains(Feature::bgpsec); }),
      {{"ASPA + two-octet", never_signed},
       {"origin validation + two-octet", never_signed},
       {"confederation + two-octet", rebuilt_first},
       {"migration + two-octet", rebuilt_first},
       {"prepend + reflector", "A reflector signs toward eBGP as any router does."},
       {"prepend + route server", "A client signs toward its server as toward any neighbour."}});
}

// Whether a session with one value stands between two with another. Then a router goes wrong
// whether it lets the first, the last or any one session's value cover the others.
bool is_sandwiched(const std::vector<std::uint32_t>& values) {
  for (auto first = values.begin(); first != values.end(); ++first) {
    const auto other = std::find_if(first, values.end(), [&](auto each) { return each != *first; });
    if (std::find(other, values.end(), *first) != values.end()) {
      return true;
    }
  }
  return false;
}

using Setting = std::function<std::uint32_t(const Peering& own, const Peering& theirs)>;

Setting own_flag(bool Peering::* flag) {
  return [=](const Peering& own, const Peering&) { return own.*flag; };
}

Setting migration_flag(bool Migration::* flag) {
  return [=](const Peering& own, const Peering&) {
    return own.migration ? 1U + static_cast<std::uint32_t>((*own.migration).*flag) : 0U;
  };
}

TEST(Pairs, EachSettingOfALinkDiffersBetweenNeighboursOfOneRouter) {
  using P = const Peering&;
  const std::map<std::string, Setting> settings{
      {"accept-pcount-zero", own_flag(&Peering::accept_pcount_zero)},
      {"aspa", [](P own, P) { return own.aspa_direction != direction_from(own.neighbour); }},
      {"bgpsec", [](P own, P) { return own.bgpsec_send.any(); }},
      {"dual-as", migration_flag(&Migration::dual_as)},
      {"extended-messages", own_flag(&Peering::extended_messages)},
      {"families", [](P own, P) { return own.families == both_families; }},
      {"four-octet", [](P, P theirs) { return theirs.four_octet; }},
      {"hold-time", [](P own, P) { return own.hold_time; }},
      {"local-as", [](P own, P) { return code(own.migration.value_or(Migration()).local_as); }},
      {"no-prepend", migration_flag(&Migration::no_prepend)},
      {"prepend", [](P own, P) { return own.prepend; }},
      {"reflector", own_flag(&Peering::reflector_client)},
      {"relation", [](P own, P) { return code(own.neighbour); }},
      {"replace-as", migration_flag(&Migration::replace_as)},
      {"require-bgpsec", own_flag(&Peering::require_bgpsec)},
      {"roles", own_flag(&Peering::roles)},
      {"strict-roles", own_flag(&Peering::strict_roles)},
      {"transparent", own_flag(&Peering::transparent)}};

  std::set<std::string> untried;
  for (const auto& setting : settings) {
    const auto tries = [&](const Place& place) {
      std::vector<std::uint32_t> values;
      for (const auto& [own, theirs] : place.sessions()) {
        values.push_back(setting.second(own, theirs));
      }
      return place.scenario.id.starts_with("pairs/neighbours/") && is_sandwiched(values);
    };
    if (std::ranges::none_of(places_in_pairs(), tries)) {
      untried.insert(setting.first);
    }
  }
  expect_reasons_for(untried, {{"hold-time", "No check reads the hold time of an OPEN."}});
}

}  // namespace
}  // namespace pathproof
