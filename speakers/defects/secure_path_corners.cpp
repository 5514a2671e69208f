// Checks on a received BGPsec_PATH that are right for the usual path and wrong for a rarer one.
#include "speakers/defects/kinds.h"

namespace pathproof {
namespace {

using SecurePathCheck = decltype(Behaviour::check_path);

Inflict excuse_in_signed_path(PathError error, bool (*excused)(const BgpsecPath&)) {
  return wrap(&Behaviour::check_path,
              [=](const SecurePathCheck& check, const Update& update, const Adjacency& from) {
                std::vector<PathError> errors = check(update, from);
                if (const auto& path = update.attributes.bgpsec_path; path && excused(*path)) {
                  std::erase(errors, error);
                }
                return errors;
              });
}

bool supported_blocks_are_complete(const BgpsecPath& path) {
  return std::ranges::all_of(path.blocks, [&](const SignatureBlock& block) {
    return !block.supported() || path.verifiable(block);
  });
}

// Such a block would go in any case, but it may be too short to have the confederation's
// signatures taken off it first.
void drop_incomplete_blocks_at_border(OutgoingRoute& route) {
  if (auto& path = route.attributes.bgpsec_path; path && route.to.peering.external()) {
    std::erase_if(path->blocks, [&](const SignatureBlock& block) {
      return !block.supported() && block.signatures.size() != path->segments.size();
    });
  }
}

bool has_a_supported_block(const BgpsecPath& path) {
  return std::ranges::any_of(path.blocks, &SignatureBlock::supported);
}

bool newest_lacks_confed_flag(const BgpsecPath& path) {
  return !path.segments.empty() && !path.segments.front().confed();
}

// A route server is free to do this, so it is left as it is.
std::vector<PathError> with_hidden_loops(const SecurePathCheck& check, const Update& update,
                                         const Adjacency& from) {
  std::vector<PathError> errors = check(update, from);
  if (!update.attributes.bgpsec_path || from.peering.neighbour == Relation::rs_client ||
      std::ranges::count(errors, PathError::loop) > 0) {
    return errors;
  }

  Update unhidden = update;
  for (SecurePathSegment& segment : unhidden.attributes.bgpsec_path->segments) {
    if (segment.pcount == 0 && !segment.confed() && segment.as == from.peering.public_as()) {
      segment.pcount = 1;
    }
  }
  if (std::ranges::count(check(unhidden, from), PathError::loop) > 0) {
    errors.push_back(PathError::loop);
  }
  return errors;
}

}  // namespace

std::vector<Defect> secure_path_corner_defects() {
  return {
      // RFC 8205 §5.2, check 3
      {"foreign-block-count-unchecked",
       "Counts the signatures only in blocks whose algorithm it supports.",
       both(excuse_in_signed_path(PathError::signature_count, supported_blocks_are_complete),
            before_extending(drop_incomplete_blocks_at_border))},
      // RFC 8608 §2.1
      {"reserved-suite-excused-by-good-block",
       "Tolerates a block with a reserved algorithm if the other block has a supported one.",
       excuse_in_signed_path(PathError::reserved_algorithm, has_a_supported_block)},
      // RFC 8205 §5.2, check 5
      {"outsider-confed-flag-checked-on-top-only",
       "Looks for a stray Confed_Segment flag only in the newest segment.",
       excuse_in_signed_path(PathError::confed_flag_from_outside, newest_lacks_confed_flag)},
      // RFC 8205 §5.2, check 8, and §4.4
      {"hidden-own-as-counts-as-loop",
       "Sees a loop where its own AS has pCount 0, though it is no route server.",
       wrap(&Behaviour::check_path, with_hidden_loops)},
      // RFC 8205 §5.2, RFC 7606 §2
      {"bad-secure-path-keeps-earlier-route",
       "Keeps the earlier route when a well-encoded BGPsec UPDATE fails one of the path checks.",
       wrap(&Behaviour::handling_for,
            [](const auto& handling, const Update& update, ErrorHandling usual) {
              return update.attributes.bgpsec_path && !update.malformed ? ErrorHandling::ignore
                                                                        : handling(update, usual);
            })},
      // RFC 8205 §3.1 and §5
      {"pcount-sum-wraps-at-256",
       "Adds up the pCounts in a single octet when it compares path lengths.",
       wrap(&Behaviour::path_length,
            [](const auto& length_of, const PathAttributes& attributes) -> std::size_t {
              const std::size_t length = length_of(attributes);
              return attributes.bgpsec_path ? static_cast<std::uint8_t>(length) : length;
            })},
  };
}

}  // namespace pathproof
