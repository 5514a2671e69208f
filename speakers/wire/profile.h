// The revisions in force, and every way in which they differ. Code elsewhere asks these
// questions; it never names a revision.
#pragma once

#include "speakers/wire/text.h"

namespace pathproof {

enum class BgpsecRevision : std::uint8_t { rfc8205, draft08 };
constexpr auto keywords(BgpsecRevision /*tag*/) {
  return words("rfc8205", "bgpsec-08");
}

enum class AspaRevision : std::uint8_t { draft27, draft11 };
constexpr auto keywords(AspaRevision /*tag*/) {
  return words("aspa-27", "aspa-11");
}

struct Profile {
  BgpsecRevision bgpsec = BgpsecRevision::rfc8205;
  AspaRevision aspa = AspaRevision::draft27;
  // RFC 8205 §9. Draft -08 had none assigned, so a scenario may set them.
  std::uint8_t bgpsec_attribute = 33;
  std::uint8_t bgpsec_capability = 7;

  // A segment is AS, pCount, flags; not pCount, flags, AS.
  [[nodiscard]] bool segment_starts_with_as() const { return old_bgpsec(); }
  // A transit AS signs the previous signature; not the whole path and the prefix.
  [[nodiscard]] bool chains_signatures() const { return old_bgpsec(); }
  // A path whose origin has no ROA for the prefix is Not Valid.
  [[nodiscard]] bool bgpsec_needs_roa() const { return old_bgpsec(); }
  // A route originated into iBGP carries an attribute with no segments; not none.
  [[nodiscard]] bool allows_empty_secure_path() const { return old_bgpsec(); }
  // The prefix may be in the NLRI field too.
  [[nodiscard]] bool allows_classic_nlri() const { return old_bgpsec(); }
  // Checks 2, 6 and 8 of RFC 8205 §5.2 exist, and the confederation entry of its §4.3.
  [[nodiscard]] bool has_eight_checks() const { return !old_bgpsec(); }

  // An ASPA is for one family, and its PDU says which (8210bis -10).
  [[nodiscard]] bool aspa_by_family() const { return old_aspa(); }
  // A client takes a non-transparent route server's AS off the path before verifying.
  [[nodiscard]] bool removes_route_server() const { return old_aspa(); }
  // An Invalid route is rejected whatever the policy.
  [[nodiscard]] bool must_reject_invalid() const { return old_aspa(); }

  bool operator==(const Profile&) const = default;

 private:
  [[nodiscard]] bool old_bgpsec() const { return bgpsec == BgpsecRevision::draft08; }
  [[nodiscard]] bool old_aspa() const { return aspa == AspaRevision::draft11; }
};

inline std::string to_string(const Profile& profile) {
  return fmt::format("{} {}", profile.bgpsec, profile.aspa);
}

}  // namespace pathproof
