#include "speakers/router/journal.h"

namespace pathproof {
namespace {

std::string family_names(Families families) {
  if (families == both_families) {
    return "ipv4 ipv6";
  }
  return families.any() ? to_string(families.ipv4 ? Family::ipv4 : Family::ipv6) : "none";
}

}  // namespace

std::string describe(const Negotiated& session) {
  return fmt::format("AS {} to its AS {}; {}; BGPsec sent in {}, received in {}", session.local_as,
                     session.peer_as, family_names(session.families),
                     family_names(session.bgpsec_send), family_names(session.bgpsec_receive));
}

std::string describe(const PathAttributes& attributes) {
  return attributes.bgpsec_path ? fmt::format("secure-path {}", attributes.bgpsec_path->segments)
                                : fmt::format("as-path {}", attributes.path());
}

std::string describe(const Arrival& route) {
  if (route.fate == Fate::withdrawn || route.fate == Fate::discarded) {
    return to_string(route.fate);
  }
  const Verdicts& verdicts = route.verdicts;
  return fmt::format("{}: bgpsec {}, origin {}{}; {}", describe(route.attributes), verdicts.bgpsec,
                     verdicts.origin, verdicts.aspa ? fmt::format(", aspa {}", *verdicts.aspa) : "",
                     route.fate);
}

}  // namespace pathproof
