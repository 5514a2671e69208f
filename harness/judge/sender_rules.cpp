#include "harness/judge/sender_rules.h"

#include <set>

#include "harness/judge/explain.h"
#include "speakers/crypto/signature_form.h"
#include "speakers/rules/path_checks.h"

namespace pathproof {
namespace {

enum class Rule : std::uint8_t {
  well_formed,
  local_pref,
  first_as,
  confederation_inside,
  as_zero,
  capability_length,
  capability_multiprotocol,
  capability_four_octet,
  negotiated,
  one_prefix,
  mp_reach,
  one_path,
  segment_as,
  unassigned_flags,
  one_segment,
  pcount_zero,
  add_signature,
  unknown_block,
  signature,
  confed_flag,
  confed_removed,
  reserved_algorithm,
  one_role,
  my_as,
  no_confed_flag,
  fresh_nonce,
};

constexpr auto keywords(Rule /*tag*/) {
  return words("rfc4271-4-well-formed", "rfc4271-5.1.5-local-pref", "rfc4271-5.1.2-own-as-first",
               "rfc5065-4.1-segments-stay-inside", "rfc7607-2-never-send",
               "rfc8205-2.1-capability-length", "rfc8205-2.2-needs-multiprotocol",
               "rfc8205-2.2-needs-four-octet", "rfc8205-2.2-only-if-negotiated",
               "rfc8205-4.1-one-prefix", "rfc8205-4.1-mp-reach", "rfc8205-3-no-as-path",
               "rfc8205-4.2-segment-as", "rfc8205-3.1-flags-sent-zero",
               "rfc8205-4.2-one-segment-to-prepend", "rfc8205-4.2-no-pcount-zero",
               "rfc8205-4.2-add-signature", "rfc8205-4.2-remove-unknown-block",
               "rfc8205-4.2-signed-octets", "rfc8205-4.3-member-segment", "rfc8205-4.3-leaving",
               "rfc8608-2.1-reserved-not-sent", "rfc9234-4.1-one-role", "rfc4271-4.2-own-as",
               "rfc8205-4-no-confed-flag", "rfc8205-7.8-fresh-nonce");
}

class Breaches {
 public:
  void add(Rule rule, std::string_view text) {
    found_.push_back({to_string(rule), std::string(text)});
  }
  void add_if(bool broken, Rule rule, std::string_view text) {
    if (broken) {
      add(rule, text);
    }
  }
  std::vector<Breach> take() { return std::move(found_); }

 private:
  std::vector<Breach> found_;
};

// A loop is for the receiver to find; sending one breaks no rule.
std::optional<Rule> rule_behind(PathError error) {
  static const std::map<PathError, Rule> rules{
      {PathError::no_path, Rule::well_formed},
      {PathError::not_negotiated, Rule::negotiated},
      {PathError::several_prefixes, Rule::one_prefix},
      {PathError::classic_nlri, Rule::mp_reach},
      {PathError::reserved_algorithm, Rule::reserved_algorithm},
      {PathError::peer_as, Rule::segment_as},
      {PathError::signature_count, Rule::add_signature},
      {PathError::as_path_beside, Rule::one_path},
      {PathError::confed_flag_from_outside, Rule::confed_removed},
      {PathError::confed_flag_missing, Rule::confed_flag},
      {PathError::pcount_zero, Rule::pcount_zero},
      {PathError::as_zero_segment, Rule::as_zero},
      {PathError::first_as, Rule::first_as},
      {PathError::confed_segment_from_outside, Rule::confederation_inside}};
  const auto found = rules.find(error);
  return found == rules.end() ? std::nullopt : std::optional(found->second);
}

void audit_own_segment(const BgpsecPath& path, Breaches& breaches) {
  const SecurePath& segments = path.segments;
  breaches.add_if((segments[0].flags & ~confed_segment_flag) != 0, Rule::unassigned_flags,
                  "its segment has an unassigned flag set");
  breaches.add_if(
      segments.size() > 1 && segments[0].as == segments[1].as && segments[1].pcount != 0,
      Rule::one_segment, "it prepends with a second segment, not with pCount");
  breaches.add_if(!std::ranges::all_of(path.blocks, &SignatureBlock::supported),
                  Rule::unknown_block, "it passes on a Signature_Block of an unassigned algorithm");
}

// The same digest may have the same nonce: a router may keep a signature, or sign
// deterministically (RFC 8205 §7.4).
bool repeats_nonce(ByteView signature, const Digest& digest, NonceLog& nonces) {
  const auto integers = integers_of(signature);
  return integers && nonces.try_emplace(integers->r, digest).first->second != digest;
}

}  // namespace

Breach unreadable(const std::string& flaw) {
  return {to_string(Rule::well_formed), flaw};
}

std::vector<Breach> audit_open(const Open& open, const Profile& profile) {
  Breaches breaches;
  breaches.add_if(open.as() == as_zero, Rule::as_zero, "its OPEN claims AS 0");
  breaches.add_if(open.my_as != two_octet(open.as()), Rule::my_as,  // RFC 6793 §3
                  fmt::format("its OPEN is for AS {}, so My AS should be {}, but it is {}",
                              open.as(), two_octet(open.as()), open.my_as));
  breaches.add_if(open.roles().size() > 1, Rule::one_role, "its OPEN has several roles");
  breaches.add_if(std::ranges::any_of(open.capabilities,
                                      [&](const Capability& each) {
                                        return each.code == profile.bgpsec_capability &&
                                               each.value.size() != bgpsec_capability_size;
                                      }),
                  Rule::capability_length, "its BGPsec capability does not have 3 octets");
  breaches.add_if(open.has(profile.bgpsec_capability) && !open.has(capability::four_octet_as),
                  Rule::capability_four_octet, "it offers BGPsec without four-octet ASes");

  for (const Family family : all_families) {
    const bool offered = open.bgpsec(Direction::send, profile).has(family) ||
                         open.bgpsec(Direction::receive, profile).has(family);
    breaches.add_if(
        offered && !open.multiprotocol().has(family), Rule::capability_multiprotocol,
        fmt::format("it offers BGPsec for {} without that multiprotocol capability", family));
  }
  return breaches.take();
}

std::vector<Breach> audit_update(const Update& update, const Adjacency& receiver) {
  Breaches breaches;
  std::vector<AttributeError> errors = update.discarded;
  if (update.malformed) {
    errors.push_back(*update.malformed);
  }
  for (const AttributeError& error : errors) {
    const Rule other = error.holds_as_zero ? Rule::as_zero : Rule::well_formed;
    breaches.add(error.type == attribute::local_pref ? Rule::local_pref : other, error.cause);
  }
  if (update.malformed || update.announced.empty()) {
    return breaches.take();
  }

  for (const PathError error : check_path(update, receiver)) {
    // One prefix that stands both in MP_REACH_NLRI and in the NLRI field is one fault.
    const bool repeated = error == PathError::several_prefixes &&
                          std::set(update.announced.begin(), update.announced.end()).size() == 1;
    if (const auto rule = rule_behind(error); rule && !repeated) {
      breaches.add(*rule, to_string(error));
    }
  }
  const bool internal = receiver.peering.internal();
  breaches.add_if(internal && !update.attributes.local_pref, Rule::local_pref,
                  "an iBGP route has no LOCAL_PREF");
  if (const auto& path = update.attributes.bgpsec_path;
      path && !internal && !path->segments.empty()) {
    audit_own_segment(*path, breaches);
  }
  return breaches.take();
}

void drop_inherited(std::vector<Breach>& breaches, const std::vector<Breach>& received) {
  std::erase_if(breaches, [&](const Breach& breach) {
    const bool on_own_part = breach.requirement == to_string(Rule::add_signature) ||
                             breach.requirement == to_string(Rule::confed_removed);
    return on_own_part &&
           std::ranges::count(received, breach.requirement, &Breach::requirement) > 0;
  });
}

void blame_flag_on_non_member(std::vector<Breach>& breaches) {
  for (Breach& breach : breaches) {
    if (breach.requirement == to_string(Rule::confed_removed)) {
      breach.requirement = to_string(Rule::no_confed_flag);
    }
  }
}

std::vector<Breach> audit_signatures(const Update& update, const Adjacency& receiver,
                                     std::size_t count, const KeyTable& keys, NonceLog& nonces) {
  const auto& path = update.attributes.bgpsec_path;
  if (!path || update.announced.empty()) {
    return {};
  }

  Breaches breaches;
  const SignedRoute route{*path, update.announced[0], receiver.negotiated.local_as,
                          receiver.peering.profile};
  for (const SignatureBlock& block : path->blocks) {
    const bool usable = path->verifiable(block);
    for (std::size_t i = 0; usable && i < std::min(count, path->segments.size()); ++i) {
      if (!signed_to(route, block, i, route.target_of(i), keys)) {
        const SigningMistakes mistakes{{receiver.peering.global_as}, update.with_trailing_bits};
        breaches.add(Rule::signature,
                     fmt::format("its signature as AS {} does not verify: {}", path->segments[i].as,
                                 diagnose_signature(route, block, i, keys, mistakes)));
      } else if (repeats_nonce(block.signatures[i].signature,
                               sha256(signed_octets(route, block, i, route.target_of(i))),
                               nonces)) {
        breaches.add(Rule::fresh_nonce,
                     fmt::format("its signature as AS {} has the ECDSA nonce of an earlier one "
                                 "over other octets, which gives the private key away",
                                 path->segments[i].as));
      }
    }
  }
  return breaches.take();
}

std::vector<std::string> audited_requirements() {
  return keywords_of<Rule>();
}

}  // namespace pathproof
