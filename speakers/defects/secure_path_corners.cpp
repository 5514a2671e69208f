// Checks on a received BGPsec_PATH that are right for the usual path and wrong for a rarer one.
#include "speakers/defects/kinds.h"
#include "speakers/router/route.h"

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

std::vector<PathError> unchecked_if_unverifiable(const SecurePathCheck& check, const Update& update,
                                                 const Adjacency& from) {
  std::vector<PathError> errors = check(update, from);
  if (const auto& path = update.attributes.bgpsec_path; path && !has_a_supported_block(*path)) {
    for (const PathError skipped : {PathError::peer_as, PathError::confed_flag_from_outside,
                                    PathError::confed_flag_missing, PathError::pcount_zero}) {
      std::erase(errors, skipped);
    }
  }
  return errors;
}

std::vector<PathError> with_withdrawals_counted(const SecurePathCheck& check, const Update& update,
                                                const Adjacency& from) {
  std::vector<PathError> errors = check(update, from);
  if (update.attributes.bgpsec_path && !update.withdrawn.empty()) {
    errors.push_back(PathError::several_prefixes);
  }
  return errors;
}

std::vector<PathError> without_confederation_loops(const SecurePathCheck& check,
                                                   const Update& update, Adjacency from) {
  if (update.attributes.bgpsec_path && from.peering.confederation) {
    from.peering.confederation = as_zero;  // No acceptable path holds it.
  }
  return check(update, from);
}

std::size_t length_with_member_hops(const decltype(Behaviour::path_length)& length_of,
                                    const PathAttributes& attributes) {
  std::size_t length = length_of(attributes);
  if (const auto& path = attributes.bgpsec_path) {
    for (const SecurePathSegment& segment : path->segments) {
      length += segment.confed() ? segment.pcount : 0;
    }
  }
  return length;
}

// With no AS_PATH to read, all signed routes seem to come from one AS, and no plain route does.
bool preferred_by_as_path_attribute(const decltype(Behaviour::prefers)& prefers, const Route& one,
                                    const Route& other) {
  if (!tied_before_med(one, other) ||
      !(one.attributes.bgpsec_path || other.attributes.bgpsec_path)) {
    return prefers(one, other);
  }

  const std::uint32_t one_med = one.attributes.med.value_or(0);
  const std::uint32_t other_med = other.attributes.med.value_or(0);
  if (one.attributes.bgpsec_path && other.attributes.bgpsec_path && one_med != other_med) {
    return one_med < other_med;
  }

  Route level = one;
  level.attributes.med = other.attributes.med;
  return prefers(level, other);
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
      // RFC 8205 §4.4 and §5.2, checks 2 and 5 to 7
      {"foreign-suite-path-skips-segment-checks",
       "Does not check the segments' AS, flags and pCount if it supports no block's algorithm.",
       wrap(&Behaviour::check_path, unchecked_if_unverifiable)},
      // RFC 8205 §4.1, RFC 7606 §5.1
      {"withdrawal-counts-as-second-signed-prefix",
       "Refuses a signed route whose UPDATE also withdraws a prefix.",
       wrap(&Behaviour::check_path, with_withdrawals_counted)},
      // RFC 8205 §5.2, check 8; RFC 5065 §4
      {"signed-loop-through-confederation-missed",
       "Looks for its Member-AS in a Secure_Path, but not for its confederation's identifier.",
       wrap(&Behaviour::check_path, without_confederation_loops)},
      // RFC 8205 §4.4 and §5, RFC 5065 §5.3
      {"member-pcounts-lengthen-signed-path",
       "Counts confederation segments in the length of a signed path.",
       wrap(&Behaviour::path_length, length_with_member_hops)},
      // RFC 8205 §5, RFC 4271 §9.1.2.2 c
      {"med-groups-signed-routes-as-one-as",
       "Compares MULTI_EXIT_DISC among all signed routes, and never with an unsigned one.",
       wrap(&Behaviour::prefers, preferred_by_as_path_attribute)},
  };
}

}  // namespace pathproof
