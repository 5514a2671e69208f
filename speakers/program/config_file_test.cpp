#include "speakers/program/config_file.h"

#include "speakers/wire/testing.h"

namespace pathproof {
namespace {

constexpr std::string_view smallest_file =
    "as 64500\naddress 192.0.2.1\nneighbour A\nremote 192.0.2.2\nremote-as 64501\n";

StandaloneConfig config_with(std::string_view more) {
  return parse_config_file(fmt::format("{}{}", smallest_file, more), "r.conf");
}

TEST(ConfigFile, FillsInTheDefaults) {
  const RouterConfig router = config_with("").speaker.routers.at(0);
  const SessionConfig& session = router.sessions.at(0);
  EXPECT_EQ(router.identifier, 0xC0000201);
  EXPECT_EQ(session.local, (Endpoint{ipv4_address(0xC0000201), bgp_port}));
  EXPECT_EQ(to_string(session.ipv6_next_hop), "::ffff:192.0.2.1");
  EXPECT_TRUE(session.listens && !session.passive && session.peering.external());
  EXPECT_EQ(session.peering.bgpsec_receive, both_families);
  EXPECT_FALSE(session.peering.bgpsec_send.any());
}

TEST(ConfigFile, DerivesWhatFollowsFromOtherSettings) {
  const StandaloneConfig config = config_with(
      "relation route-server  # a comment\r\ntransparent\r\n\r\n"
      "neighbor B\n\tremote 192.0.2.3 1179\n\tremote-as 64510\n\tlocal-as 64510 dual-as\n"
      "port 1790\nroa 2001:db8::/32 0 48\naspa 64501 64503 64502");
  const std::vector<SessionConfig>& sessions = config.speaker.routers.at(0).sessions;
  EXPECT_TRUE(sessions.at(0).peering.accept_pcount_zero);
  EXPECT_EQ(sessions.at(0).peering.aspa_direction, AspaDirection::upstream);
  EXPECT_EQ(sessions.at(0).remote.port, 1790);
  EXPECT_EQ(sessions.at(1).remote.port, 1179);
  EXPECT_TRUE(sessions.at(1).peering.internal());
  EXPECT_EQ(sessions.at(1).peering.migration, (Migration{Asn{64510}, false, false, true}));
  EXPECT_EQ(config.records.roas.begin()->max_length, 48);
  EXPECT_EQ(config.records.aspas.begin()->second, (std::vector{Asn{64502}, Asn{64503}}));
}

TEST(ConfigFile, NamesTheLineAndTheCause) {
  const std::vector<std::pair<const char*, const char*>> cases{
      {"colour red", ":6: error: 'colour' is no setting"},
      {"\nas 64502", ":7: error: 'as' is set twice"},
      {"hold-time", ":6: error: the line ends where a number"},
      {"hold-time 2", ":6: error: a hold time is 0, or at least 3"},
      {"passive yes please", ":6: error: 'please' is one word too many"},
      {"port 65536", ":6: error: '65536' is not a number from 1 to 65535"},
      {"local-as 0", ":6: error: '0' is not an AS that a router can have"},
      {"roa 192.0.2.0/24 64500 23", ":6: error: '23' is not a number from 24 to 32"},
      {"originate 192.0.2.1/24", ":6: error: "},
      {"relation friend", ":6: error: 'friend' is not one of none, customer"},
      {"bgpsec none send", ":6: error: 'none' cannot stand beside"},
      {"quirk sloth", ":6: error: there is no defect or quirk 'sloth'"},
      {"leaks\x01", ":6: error: the line has a control character"},
      {"bgpsec send", ":3: error: neighbour A: signing toward it needs a 'key' for AS 64500"},
      {"allowas-in 11", ":6: error: '11' is not a number from 0 to 10"},
      {"kind internal\nprivate-ases remove", ":3: error: neighbour A: private ASes are kept from"},
      {"roles", ":3: error: neighbour A: roles need a 'relation'"},
      {"local ::1", ":3: error: neighbour A: its address and ours are of different families"},
      {"neighbour B\nremote-as 1", ":6: error: neighbour B: it needs 'remote'"},
      {"neighbour B\nremote-as 1\nremote 192.0.2.2", ":6: error: neighbour B: A has the same"}};
  for (const auto& each : cases) {
    EXPECT_THAT(error_of([&] { config_with(each.first); }),
                HasSubstr(std::string("r.conf") + each.second));
  }
  EXPECT_THAT(error_of([] { parse_config_file("remote-as 1", "r.conf"); }),
              HasSubstr("belongs after a 'neighbour' line"));
  EXPECT_THAT(error_of([] { parse_config_file("", "r.conf"); }), HasSubstr("needs an 'as'"));
}

}  // namespace
}  // namespace pathproof
