// Defects in the checks that come before any signature is verified.
#include "speakers/defects/kinds.h"

namespace pathproof {
namespace {

Inflict check_as_if(const std::function<void(Update&, Adjacency&)>& change) {
  return wrap(&Behaviour::check_path, [=](const auto& check, Update update, Adjacency from) {
    if (update.attributes.bgpsec_path) {
      change(update, from);
    }
    return check(update, from);
  });
}

Inflict alter_decoded(const std::function<void(BgpsecPath&, const Update&)>& change) {
  return wrap(&Behaviour::decode,
              [=](const auto& decode, ByteView message, const Dialect& dialect) {
                Update update = decode(message, dialect);
                if (auto& path = update.attributes.bgpsec_path) {
                  change(*path, update);
                }
                return update;
              });
}

}  // namespace

std::vector<Defect> path_check_defects() {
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

}  // namespace pathproof
