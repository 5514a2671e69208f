// Defects in judging a received BGPsec_PATH.
#include "speakers/defects/kinds.h"

namespace pathproof {
namespace {

using Inflict = std::function<void(Conduct&)>;
using Statuses = std::vector<SignatureStatus>;

// A copy of an arrival that a defect may alter.
struct Altered {
  BgpsecPath path;
  Prefix prefix;
  Adjacency from;
  RpkiTables rpki;
};

Inflict validate_altered(const std::function<void(Altered&)>& change) {
  return wrap(&Conduct::validate_bgpsec, [=](const auto& validate, const Arrival& route) {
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
Inflict excusing(const std::function<void(Statuses&, const SignedRoute&, const Arrival&)>& excuse) {
  return wrap(&Conduct::validate_bgpsec, [=](const auto& validate, const Arrival& route) {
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

Inflict not_valid_if(const std::function<bool(const BgpsecPath&, const Arrival&)>& condition) {
  return wrap(&Conduct::validate_bgpsec, [=](const auto& validate, const Arrival& route) {
    const auto& path = route.attributes.bgpsec_path;
    return path && condition(*path, route) ? BgpsecVerdict::not_valid : validate(route);
  });
}

Inflict check_as_if(const std::function<void(Update&, Adjacency&)>& change) {
  return wrap(&Conduct::check_path, [=](const auto& check, Update update, Adjacency from) {
    if (update.attributes.bgpsec_path) {
      change(update, from);
    }
    return check(update, from);
  });
}

Inflict alter_decoded(const std::function<void(BgpsecPath&, const Update&)>& change) {
  return wrap(&Conduct::decode, [=](const auto& decode, ByteView message, const Dialect& dialect) {
    Update update = decode(message, dialect);
    if (auto& path = update.attributes.bgpsec_path) {
      change(*path, update);
    }
    return update;
  });
}

std::vector<Defect> checks() {
  return {
      {"check-2-skipped", "does not compare the newest segment with the neighbour's AS",
       overlook(PathError::peer_as)},
      {"check-3-skipped", "does not count the signatures", overlook(PathError::signature_count)},
      {"check-3-supported-blocks-only", "counts signatures only in blocks that it supports",
       check_as_if([](Update& update, Adjacency&) {
         if (auto& path = update.attributes.bgpsec_path) {
           std::erase_if(path->blocks, [](const SignatureBlock& block) {
             return !block.supported() && block.algorithm != 0 && block.algorithm != UINT8_MAX;
           });
         }
       })},
      {"check-4-skipped", "lets AS_PATH stand beside BGPsec_PATH",
       overlook(PathError::as_path_beside)},
      {"check-5-skipped", "takes Confed_Segment flags from outside",
       overlook(PathError::confed_flag_from_outside)},
      {"check-6-skipped", "does not ask a confederation member for the flag",
       overlook(PathError::confed_flag_missing)},
      {"check-7-skipped", "takes pCount 0 from anyone", overlook(PathError::pcount_zero)},
      {"check-7-in-ibgp", "refuses pCount 0 from an iBGP neighbour",
       check_as_if([](Update& update, Adjacency& from) {
         const auto& path = update.attributes.bgpsec_path;
         if (from.peering.internal() && path && !path->segments.empty()) {
           from.peering.kind = SessionKind::external;
           from.negotiated.peer_as = path->segments[0].as;
         }
       })},
      {"check-7-every-segment", "refuses pCount 0 anywhere in the path",
       check_as_if([](Update& update, Adjacency&) {
         auto& path = update.attributes.bgpsec_path;
         if (path && std::ranges::count(path->segments, 0, &SecurePathSegment::pcount) > 0) {
           path->segments[0].pcount = 0;
         }
       })},
      {"check-8-skipped", "does not look for its own AS in a Secure_Path",
       check_as_if([](Update&, Adjacency& from) { from.peering.global_as = as_trans; })},
      {"check-8-counts-pcount-zero", "sees a loop in a segment with pCount 0",
       check_as_if([](Update& update, Adjacency& from) {
         if (auto& path = update.attributes.bgpsec_path) {
           for (SecurePathSegment& segment : path->segments) {
             segment.pcount = segment.as == from.peering.global_as ? 1 : segment.pcount;
           }
         }
       })},
      {"loop-through-old-as-missed", "looks only for its global AS on a migrating session",
       check_as_if([](Update&, Adjacency& from) { from.peering.migration.reset(); })},
      {"reserved-algorithm-accepted", "takes algorithms 0 and 255 for merely unsupported",
       overlook(PathError::reserved_algorithm)},
      {"unknown-algorithm-malformed", "withdraws a route with an unsupported algorithm",
       alter_decoded([](BgpsecPath& path, const Update&) {
         for (SignatureBlock& block : path.blocks) {
           block.algorithm = block.supported() ? block.algorithm : 0;
         }
       })},
      {"trailing-bits-hashed", "hashes the prefix with its trailing bits as they came",
       alter_decoded([](BgpsecPath& path, const Update& update) {
         if (update.with_trailing_bits) {
           path.blocks[0].signatures[0].signature.back() ^= 1U;  // The same effect.
         }
       })},
      {"unassigned-flags-cleared", "clears unassigned flags before it hashes a segment",
       alter_decoded([](BgpsecPath& path, const Update&) {
         for (SecurePathSegment& segment : path.segments) {
           segment.flags &= confed_segment_flag;
         }
       })},
  };
}

std::vector<Defect> signatures() {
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
       excusing([](Statuses& statuses, const SignedRoute&, const Arrival&) {
         std::fill(statuses.begin() + 1, statuses.end(), SignatureStatus::valid);
       })},
      {"origin-signature-skipped", "stops one signature short of the origin",
       excusing([](Statuses& statuses, const SignedRoute&, const Arrival&) {
         statuses.back() = statuses.size() > 1 ? SignatureStatus::valid : statuses.back();
       })},
      {"missing-key-skipped", "passes over a signature for which it has no key",
       excusing([](Statuses& statuses, const SignedRoute&, const Arrival&) {
         std::ranges::replace(statuses, SignatureStatus::no_key, SignatureStatus::valid);
       })},
      {"either-as-as-target", "accepts a signature to its other AS on a migrating session",
       excusing([](Statuses& statuses, const SignedRoute& route, const Arrival& arrival) {
         if (signed_to(route, route.path.blocks[0], 0, arrival.from.peering.global_as,
                       arrival.rpki.keys)) {
           statuses[0] = SignatureStatus::valid;
         }
       })},
      {"roa-required", "calls a path Not Valid for want of a ROA, as draft -08 did",
       not_valid_if([](const BgpsecPath& path, const Arrival& route) {
         return route.rpki.roas.validate(route.prefix, path.segments.back().as) ==
                OriginVerdict::invalid;
       })},
      {"high-s-refused", "refuses signatures whose s is in the upper half",
       not_valid_if([](const BgpsecPath& path, const Arrival&) {
         return std::ranges::any_of(path.blocks[0].signatures, [](const SignatureSegment& each) {
           return has_high_s(each.signature);
         });
       })},
      {"length-by-segments", "counts segments, not pCounts, to compare paths",
       wrap(&Conduct::path_length,
            [](const auto& length, const PathAttributes& attributes) {
              return attributes.bgpsec_path ? attributes.bgpsec_path->segments.size()
                                            : length(attributes);
            })},
      {"length-in-one-octet", "sums pCounts in eight bits",
       wrap(&Conduct::path_length,
            [](const auto& length, const PathAttributes& attributes) {
              return length(attributes) % (UINT8_MAX + 1);
            })},
  };
}

}  // namespace

std::vector<Defect> bgpsec_validation_defects() {
  std::vector<Defect> all = checks();
  std::ranges::move(signatures(), std::back_inserter(all));
  return all;
}

}  // namespace pathproof
