// For unit tests: a scenario, and a wire on which the test itself plays every router.
#pragma once

#include "harness/files/output.h"
#include "harness/judge/judge.h"
#include "harness/lab/testbed_plan.h"
#include "harness/language/loader.h"
#include "harness/run/forge.h"
#include "speakers/rules/negotiation.h"
#include "speakers/wire/testing.h"

namespace pathproof {

// Two specifications that the real catalogue's wording cannot change under the tests.
inline const Catalogue& test_catalogue() {
  static const Catalogue catalogue = [] {
    const fs::path folder = fs::temp_directory_path() / fmt::format("catalogue-{}", getpid());
    write_file(folder / "1.xml", R"(<specification format="1" name="Base" url="u">
      <must id="must" section="1">a</must> <must id="other" section="2">b</must>
      <should id="should" section="3">c</should> <may id="may" section="4">d</may>
      <must id="sender" section="5" binds="sender">e</must>
      <must id="signer" section="6" binds="signer">f</must>
      <should id="forwarder" section="6" binds="forwarder">k</should>
      <must id="operator" section="7" binds="operator">g</must>
      <should id="advice" section="7" binds="operator">g</should>
      <must id="rtr-0" section="8" rtr="0">h</must> <should id="rtr-1" section="9" rtr="1">i</should>
      <must id="rfc4271-5.1.2-own-as-first" section="10" untestable="Not here.">j</must>
      </specification>)");
    write_file(folder / "2.xml", R"(<specification format="1" name="Extra" url="u" needs="aspa">
      <must id="extra" section="1">a</must> <must id="neighbour" section="2" needs="">b</must>
      <must id="roles" section="3" needs="aspa roles">c</must> <should id="nice" section="4">d</should>
      </specification>)");
    Catalogue read(folder);
    fs::remove_all(folder);
    return read;
  }();
  return catalogue;
}

// The routers a (AS 1), b (AS 2) and z (AS 9) are each linked to the target t (AS 5), and `steps`
// may use $P for a prefix.
inline Scenario test_scenario(std::string steps) {
  for (std::size_t at = 0; (at = steps.find("$P")) != std::string::npos;) {
    steps.replace(at, 2, R"(prefix="192.0.2.0/24")");
  }
  return parse_scenarios("s.xml",
                         R"(<scenario format="1" id="s"><title>T</title><topology>
    <router name="a" as="1"/> <router name="b" as="2"/> <router name="z" as="9"/>
    <router name="t" as="5" under-test="true"/>
    <link between="a t"/> <link between="b t"/> <link between="z t"/></topology>
    <steps>)" + steps + "</steps></scenario>",
                         test_catalogue())
      .at(0);
}

// Starts with every session up, and the network quiet.
class TestWire {
 public:
  static constexpr SessionId from_a{0, 0};
  static constexpr SessionId to_a{0, 1};
  static constexpr SessionId from_b{1, 0};
  static constexpr SessionId to_z{2, 1};
  static constexpr SessionId to_observer{3, 1};

  explicit TestWire(const std::string& steps, JudgeOptions options = {})
      : scenario_(test_scenario(steps)),
        testbed_(make_testbed(scenario_, *scenario_.topology, {{}, {}, {}, &target_})),
        wire_(trace_, testbed_.topology.links.size(), {}),
        judge_(scenario_, test_catalogue(), options, {}) {
    trace_.listen(
        [this](std::size_t event) { wire_.take(event, testbed_.topology, [](auto&) {}); });
    for (std::uint32_t link = 0; link < testbed_.topology.links.size(); ++link) {
      establish(link);
    }
    timeline_.sessions_opened = trace_.events().size();
    next_step();
  }

  void establish(std::uint32_t link) {
    connections_[link] = trace_.open({link});
    for (const SessionId end : {SessionId{link, 0}, SessionId{link, 1}}) {
      const Peering& peering = testbed_.topology.end(end).peering;
      send(end, encode_open(make_open(peering, peering.global_as, 1)));
      send(end, frame_message(MessageType::keepalive));
    }
  }

  void reset(SessionId by) {
    send(by, encode_notification(notify::malformed_attribute_list));
    trace_.record(connections_.at(by.link), by.end, EventKind::closed);
  }

  void announce(SessionId sender, std::variant<AsPath, SecurePath> path) {
    const Adjacency adjacency{testbed_.topology.end(sender).peering, *wire_.negotiated(sender)};
    send(sender, forge_update(prefix_, {std::move(path)}, adjacency, ipv4_address(1), keys_));
  }
  void announce(SessionId sender, const char* path) { announce(sender, parse_as_path(path)); }
  void announce_with(SessionId sender, const PathAttributes& attributes) {
    send(sender,
         encode_announcement(prefix_, attributes, addresses_at(sender, Family::ipv4)[0], {}));
  }
  void withdraw(SessionId sender) { send(sender, encode_withdrawal(prefix_)); }

  void query_cache(std::uint8_t version) {
    trace_.record(trace_.open({{}, {"t", "cache"}}), 0, EventKind::message,
                  encode_pdu({version, PduType::reset_query, 0, {}}));
  }

  // The network has been quiet, and a step begins.
  void next_step(bool on_routes_only = true) {
    judge_.audit_sessions(snapshot());
    timeline_.phases.push_back({trace_.events().size(), on_routes_only});
    timeline_.last_action = trace_.events().size();
  }

  [[nodiscard]] Snapshot snapshot() const {
    return {testbed_, wire_, rpki_, timeline_, addresses_at};
  }
  [[nodiscard]] const Check& check(std::size_t index = 0) const {
    return *scenario_.steps_of<Check>().at(index);
  }
  [[nodiscard]] CheckResult judged(std::size_t index = 0) const {
    return judge_.judge(check(index), snapshot());
  }
  Judge& judge() { return judge_; }

  void send(SessionId sender, ByteView message) {
    trace_.record(connections_.at(sender.link), sender.end, EventKind::message, message);
  }

 private:
  static std::vector<Address> addresses_at(SessionId id, Family /*family*/) {
    return {ipv4_address(2 * id.link + id.end)};
  }

  Prefix prefix_ = parse_prefix("192.0.2.0/24");
  Target target_{builtin_manifest()};
  Scenario scenario_;
  Testbed testbed_;
  Trace trace_;
  WireState wire_;
  RpkiTables rpki_;
  Timeline timeline_;
  KeyStore keys_{1};
  Judge judge_;
  std::map<std::uint32_t, std::size_t> connections_;
};

// "fail: must broken, other kept"
inline std::string summary_of(const CheckResult& check) {
  std::vector<std::string> rules;
  rules.reserve(check.rules.size());
  for (const auto& [id, evidence] : check.rules) {
    rules.push_back(fmt::format("{} {}", id, evidence));
  }
  return fmt::format("{}{}: {}", check.outcome, check.cut_off ? ", cut off" : "",
                     joined(rules, ", "));
}

}  // namespace pathproof
