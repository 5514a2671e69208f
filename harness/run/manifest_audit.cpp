#include "harness/run/manifest_audit.h"

namespace pathproof {

std::vector<Finding> audit_manifest(const Manifest& manifest, const RouterConfig& router,
                                    const WireState& wire, std::uint8_t cache_version) {
  std::vector<Finding> findings;
  const auto differs = [&](bool claimed, bool shown, const std::string& what) {
    if (claimed != shown) {
      findings.push_back({"manifest",
                          claimed ? Outcome::fail : Outcome::warning,
                          fmt::format("{}: {}", router.name, what),
                          claimed ? "the manifest claims it, but the target does not offer it"
                                  : "the target offers it, but the manifest does not claim it",
                          {},
                          {}});
    }
  };

  if (const auto version = wire.rtr(router.name).first_version;
      version && manifest.has(Feature::rtr) && cache_version == max_rtr_version) {
    const std::uint8_t higher = std::max(*version, manifest.rtr_version());
    differs(manifest.rtr_version() == higher, *version == higher,
            fmt::format("RTR version {}", higher));
  }

  for (const SessionConfig& session : router.sessions) {
    const std::optional<Open>& open = wire.side(session.id).open;
    const Peering& peering = session.peering;
    const auto compare = [&](bool configured, Feature feature, bool shown) {
      if (configured || !manifest.has(feature)) {
        differs(manifest.has(feature), shown, to_string(feature));
      }
    };
    if (open) {
      const Feature bgpsec =
          peering.profile.chains_signatures() ? Feature::bgpsec_08 : Feature::bgpsec;
      compare(peering.bgpsec_send.any() || peering.bgpsec_receive.any(), bgpsec,
              open->has(peering.profile.bgpsec_capability));
      compare(peering.families.ipv6, Feature::ipv6, open->multiprotocol().ipv6);
      compare(peering.roles, Feature::roles, open->has(capability::role));
      compare(peering.extended_messages, Feature::extended_messages,
              open->has(capability::extended_message));
    }
  }
  return findings;
}

}  // namespace pathproof
