// Defects in validating signatures, and in comparing signed paths.
#include "speakers/crypto/signature_form.h"
#include "speakers/defects/kinds.h"

namespace pathproof {
namespace {

using Statuses = std::vector<SignatureStatus>;

// A copy of an arrival that a defect may alter.
struct Altered {
  BgpsecPath path;
  Prefix prefix;
  Adjacency from;
  RpkiTables rpki;
};

Inflict validate_altered(const std::function<void(Altered&)>& change) {
  return wrap(&Behaviour::validate_bgpsec, [=](const auto& validate, const ReceivedRoute& route) {
    PathAttributes attributes = route.attributes;
    if (!attributes.bgpsec_path) {
      return validate(route);
    }
    Altered altered{*attributes.bgpsec_path, route.prefix, route.from, route.rpki};
    change(altered);
    attributes.bgpsec_path = altered.path;
    return validate({altered.prefix, attributes, altered.from, altered.rpki});
  });
}

// Calls a Not Valid path Valid if its only faults are among those that `excuse` makes valid.
Inflict excusing(
    const std::function<void(Statuses&, const SignedRoute&, const ReceivedRoute&)>& excuse) {
  return wrap(&Behaviour::validate_bgpsec, [=](const auto& validate, const ReceivedRoute& route) {
    const BgpsecVerdict verdict = validate(route);
    const auto& path = route.attributes.bgpsec_path;
    if (verdict != BgpsecVerdict::not_valid || !path) {
      return verdict;
    }
    const SignedRoute signed_route{*path, route.prefix, route.from.negotiated.local_as,
                                   route.from.peering.profile};
    Statuses statuses = verify_block(signed_route, path->blocks[0], route.rpki.keys);
    const Statuses before = statuses;
    excuse(statuses, signed_route, route);
    const Statuses all_valid(statuses.size(), SignatureStatus::valid);
    return statuses == all_valid && before != all_valid ? BgpsecVerdict::valid : verdict;
  });
}

Inflict not_valid_if(
    const std::function<bool(const BgpsecPath&, const ReceivedRoute&)>& condition) {
  return wrap(&Behaviour::validate_bgpsec, [=](const auto& validate, const ReceivedRoute& route) {
    const auto& path = route.attributes.bgpsec_path;
    return path && condition(*path, route) ? BgpsecVerdict::not_valid : validate(route);
  });
}

}  // namespace

std::vector<Defect> validation_defects() {
  return {
      {"key-by-ski-alone", "finds a key by its SKI, whatever AS it is for",
       validate_altered([](Altered& route) {
         for (const auto& [name, keys] : KeyTable(route.rpki.keys)) {
           for (const SecurePathSegment& segment : route.path.segments) {
             route.rpki.keys.emplace(std::pair(segment.as, name.second), keys);
           }
         }
       })},
      {"one-key-for-each-as", "keeps only one of an AS's keys",
       validate_altered([](Altered& route) {
         std::set<Asn> seen;
         std::erase_if(route.rpki.keys,
                       [&](const auto& entry) { return !seen.insert(entry.first.first).second; });
       })},
      {"first-block-only", "validates only the first Signature_Block",
       validate_altered([](Altered& route) { route.path.blocks.resize(1); })},
      {"validates-with-global-as", "expects a signature to its global AS under a local AS",
       validate_altered([](Altered& route) {
         if (route.from.peering.migration) {
           route.from.negotiated.local_as = route.from.peering.global_as;
         }
       })},
      {"newest-signature-only", "verifies only the neighbour's signature",
       excusing([](Statuses& statuses, const SignedRoute&, const ReceivedRoute&) {
         std::fill(statuses.begin() + 1, statuses.end(), SignatureStatus::valid);
       })},
      {"origin-signature-skipped", "stops one signature short of the origin",
       excusing([](Statuses& statuses, const SignedRoute&, const ReceivedRoute&) {
         statuses.back() = statuses.size() > 1 ? SignatureStatus::valid : statuses.back();
       })},
      {"missing-key-skipped", "passes over a signature for which it has no key",
       excusing([](Statuses& statuses, const SignedRoute&, const ReceivedRoute&) {
         std::ranges::replace(statuses, SignatureStatus::no_key, SignatureStatus::valid);
       })},
      {"either-as-as-target", "accepts a signature to its other AS on a migrating session",
       excusing([](Statuses& statuses, const SignedRoute& route, const ReceivedRoute& received) {
         if (signed_to(route, route.path.blocks[0], 0, received.from.peering.global_as,
                       received.rpki.keys)) {
           statuses[0] = SignatureStatus::valid;
         }
       })},
      {"roa-required", "calls a path Not Valid for want of a ROA, as draft -08 did",
       not_valid_if([](const BgpsecPath& path, const ReceivedRoute& route) {
         return route.rpki.roas.validate(route.prefix, path.segments.back().as) ==
                OriginVerdict::invalid;
       })},
      {"high-s-refused", "refuses signatures whose s is in the upper half",
       not_valid_if([](const BgpsecPath& path, const ReceivedRoute&) {
         return std::ranges::any_of(path.blocks[0].signatures, [](const SignatureSegment& each) {
           return has_high_s(each.signature);
         });
       })},
      {"length-by-segments", "counts segments, not pCounts, to compare paths",
       wrap(&Behaviour::path_length,
            [](const auto& length, const PathAttributes& attributes) {
              return attributes.bgpsec_path ? attributes.bgpsec_path->segments.size()
                                            : length(attributes);
            })},
      {"length-in-one-octet", "sums pCounts in eight bits",
       wrap(&Behaviour::path_length,
            [](const auto& length, const PathAttributes& attributes) {
              return length(attributes) % (UINT8_MAX + 1);
            })},
  };
}

}  // namespace pathproof
