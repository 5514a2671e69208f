// Defects in validating signatures, and in comparing signed paths.
#include <set>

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

// Takes a signature for valid if `passes` says so of its octets.
Inflict taking(const std::function<bool(const Bytes&)>& passes) {
  return excusing([=](Statuses& statuses, const SignedRoute& route, const ReceivedRoute&) {
    for (std::size_t i = 0; i < statuses.size(); ++i) {
      if (passes(route.path.blocks[0].signatures[i].signature)) {
        statuses[i] = SignatureStatus::valid;
      }
    }
  });
}

// Once a path is Valid, its signatures count as valid wherever they stand, until a key changes.
void remember_signatures(Behaviour& behaviour) {
  struct Memory {
    std::size_t keys = 0;
    std::set<Bytes> verified;
  };
  const auto memory = std::make_shared<Memory>();
  wrap(&Behaviour::validate_bgpsec, [=](const auto& validate, const ReceivedRoute& route) {
    if (std::exchange(memory->keys, route.rpki.keys.size()) != route.rpki.keys.size()) {
      memory->verified.clear();
    }
    const BgpsecVerdict verdict = validate(route);
    if (const auto& path = route.attributes.bgpsec_path; path && verdict == BgpsecVerdict::valid) {
      for (const SignatureSegment& each : path->blocks[0].signatures) {
        memory->verified.insert(each.signature);
      }
    }
    return verdict;
  })(behaviour);
  taking([=](const Bytes& signature) { return memory->verified.contains(signature); })(behaviour);
}

// Once it has opened a session on which pCount 0 is expected, it expects that on all.
void share_trust_in_pcount_zero(Behaviour& behaviour) {
  const auto trusts = std::make_shared<bool>();
  wrap(&Behaviour::opening_ases, [=](const auto& ases_of, const Peering& peering) {
    *trusts = *trusts || peering.accept_pcount_zero;
    return ases_of(peering);
  })(behaviour);
  wrap(&Behaviour::check_path, [=](const auto& check, const Update& update, Adjacency from) {
    from.peering.accept_pcount_zero = *trusts;
    return check(update, from);
  })(behaviour);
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
      {"newest-16-signatures-only", "verifies no more than 16 signatures",
       excusing([](Statuses& statuses, const SignedRoute&, const ReceivedRoute&) {
         constexpr std::ptrdiff_t limit = 16;
         std::fill(statuses.begin() + std::min(limit, std::ssize(statuses)), statuses.end(),
                   SignatureStatus::valid);
       })},
      {"zero-signature-verifies", "takes r = s = 0 for a valid signature",
       taking([](const Bytes& signature) {
         const auto integers = integers_of(signature);
         return integers && integers->r.empty() && integers->s.empty();
       })},
      {"octets-after-signature", "does not notice an octet behind a signature's sequence",
       taking([](const Bytes& signature) {
         return !signature.empty() && is_der_signature({signature.data(), signature.size() - 1});
       })},
      {"remembers-signatures", "verifies no signature that it has found valid on another route",
       remember_signatures},
      {"pcount-zero-trust-shared", "accepts pCount 0 from all neighbours if it does from one",
       share_trust_in_pcount_zero},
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
      {"short-signature-refused", "refuses signatures whose r has fewer than 32 octets",
       not_valid_if([](const BgpsecPath& path, const ReceivedRoute&) {
         return std::ranges::any_of(path.blocks[0].signatures, [](const SignatureSegment& each) {
           const auto integers = integers_of(each.signature);
           return integers && integers->r.size() < scalar_size;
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
