#include "harness/run/manifest_audit.h"

namespace pathproof {
namespace {

class Audit {
 public:
  Audit(const Manifest& manifest, const Scenario& scenario)
      : manifest_(manifest), scenario_(scenario) {}

  void hold_to_rtr_query(std::uint8_t version) {
    const std::uint8_t higher = std::max(version, manifest_.rtr_version());
    compare(fmt::format("RTR version {}", higher), manifest_.rtr_version() == higher,
            version == higher);
  }

  void hold_to_open(const Open& open, const Peering& peering, bool bgpsec_on_any_session) {
    const auto feature = [&](Feature which, bool configured, bool shown) {
      if (configured || !manifest_.has(which)) {
        compare(to_string(which), manifest_.has(which), shown);
      }
    };
    feature(Feature::ipv6, peering.families.ipv6, open.multiprotocol().ipv6);
    feature(Feature::roles, peering.roles, open.has(capability::role));
    feature(Feature::extended_messages, peering.extended_messages,
            open.has(capability::extended_message));

    const Profile& profile = peering.profile;
    const Feature bgpsec = profile.chains_signatures() ? Feature::bgpsec_08 : Feature::bgpsec;
    const Families send = peering.bgpsec_send & peering.families;
    const Families receive = peering.bgpsec_receive & peering.families;
    const Families used = scenario_.families();
    feature(bgpsec, (send & used).any() || (receive & used).any(), bgpsec_on_any_session);
    if (manifest_.has(bgpsec) && bgpsec_on_any_session) {
      direction("send", manifest_.bgpsec.send, send, open.bgpsec(Direction::send, profile));
      direction("receive", manifest_.bgpsec.receive, receive,
                open.bgpsec(Direction::receive, profile));
    }
  }

  [[nodiscard]] std::vector<Finding> findings() const { return findings_; }

 private:
  // A family that the scenario does not use cannot spoil its result.
  void direction(std::string_view name, Families claimed, Families configured, Families shown) {
    for (const Family family : all_families) {
      if (configured.has(family) || !claimed.has(family)) {
        compare(fmt::format("bgpsec-{}-{}", name, family), claimed.has(family), shown.has(family),
                scenario_.families().has(family));
      }
    }
  }

  void compare(const std::string& what, bool claimed, bool shown, bool relied_on = true) {
    if (claimed == shown || !reported_.insert(what).second) {
      return;
    }
    findings_.push_back({"manifest",
                         claimed && relied_on ? Outcome::fail : Outcome::warning,
                         fmt::format("{}: {}", manifest_.name, what),
                         claimed ? "the manifest claims it, but the target does not offer it"
                                 : "the target offers it, but the manifest does not claim it",
                         {},
                         {}});
  }

  const Manifest& manifest_;
  const Scenario& scenario_;
  std::set<std::string> reported_;
  std::vector<Finding> findings_;
};

}  // namespace

std::vector<Finding> audit_manifest(const Manifest& manifest, const RouterConfig& router,
                                    const WireState& wire, const Scenario& scenario) {
  Audit audit(manifest, scenario);
  if (const auto version = wire.rtr(router.name).first_version;
      version && manifest.has(Feature::rtr) && scenario.cache.version == max_rtr_version) {
    audit.hold_to_rtr_query(*version);
  }

  const bool bgpsec = std::ranges::any_of(router.sessions, [&](const SessionConfig& session) {
    const std::optional<Open>& open = wire.side(session.id).open;
    return open && open->has(scenario.profile.bgpsec_capability);
  });
  for (const SessionConfig& session : router.sessions) {
    if (const std::optional<Open>& open = wire.side(session.id).open) {
      audit.hold_to_open(*open, session.peering, bgpsec);
    }
  }
  return audit.findings();
}

}  // namespace pathproof
