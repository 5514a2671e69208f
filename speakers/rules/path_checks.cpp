#include "speakers/rules/path_checks.h"

namespace pathproof {
namespace {

class Errors {
 public:
  void unless(bool holds, PathError error) {
    if (!holds) {
      found_.push_back(error);
    }
  }
  std::vector<PathError> take() { return std::move(found_); }

 private:
  std::vector<PathError> found_;
};

// A migrating router is in both ASes on that session (RFC 8206 §5). In a confederation the
// Member-AS counts only in confederation segments (RFC 5065 §4).
bool loops(const AsPath& path, const Adjacency& from) {
  const Peering& peering = from.peering;
  const auto too_often = [&](Asn as, bool in_confederation_segments) {
    std::ptrdiff_t count = 0;
    for (const AsPathSegment& segment : path.segments) {
      if (segment.confederation() == in_confederation_segments) {
        count += std::ranges::count(segment.ases, as);
      }
    }
    return count > peering.allowas_in;
  };
  return too_often(peering.global_as, true) || too_often(peering.public_as(), false) ||
         (peering.migration && peering.external() && too_often(from.negotiated.local_as, false));
}

void check_plain(const Update& update, const Adjacency& from, Errors& errors) {
  const Peering& peering = from.peering;
  const std::optional<AsPath>& path = update.attributes.as_path;
  if (!path) {
    // RFC 8205 §4.4: from a BGPsec iBGP neighbour, no attribute means an empty path.
    errors.unless(
        peering.internal() && from.negotiated.bgpsec_receive.has(update.announced[0].family()),
        PathError::no_path);
    return;
  }

  // RFC 4271 §6.3, RFC 7606 §7.2; RFC 5065 §5.3
  if (!peering.internal() && !peering.behind_transparent_server()) {
    errors.unless(path->first() == from.negotiated.peer_as, PathError::first_as);
  }
  if (peering.external()) {
    errors.unless(std::ranges::none_of(path->segments, &AsPathSegment::confederation),
                  PathError::confed_segment_from_outside);
  }
  errors.unless(!loops(*path, from), PathError::loop);
}

// RFC 8205 §2.2 and §4.1, RFC 8608 §2.1, RFC 7607 §2
void check_envelope(const Update& update, const BgpsecPath& path, const Adjacency& from,
                    Errors& errors) {
  errors.unless(from.negotiated.bgpsec_receive.has(update.announced[0].family()),
                PathError::not_negotiated);
  errors.unless(update.announced.size() == 1, PathError::several_prefixes);
  errors.unless(!update.classic_nlri || from.peering.profile.allows_classic_nlri(),
                PathError::classic_nlri);
  errors.unless(std::ranges::none_of(path.blocks,
                                     [](const SignatureBlock& block) {
                                       return block.algorithm == 0 || block.algorithm == UINT8_MAX;
                                     }),
                PathError::reserved_algorithm);
  errors.unless(std::ranges::count(path.segments, as_zero, &SecurePathSegment::as) == 0,
                PathError::as_zero_segment);
}

// RFC 8205 §5.2, checks 2 to 8
void check_secure_path(const Update& update, const BgpsecPath& path, const Adjacency& from,
                       Errors& errors) {
  const Peering& peering = from.peering;
  const bool eight = peering.profile.has_eight_checks();
  if (path.segments.empty()) {
    errors.unless(peering.internal(), PathError::no_path);
    return;
  }
  const SecurePathSegment& newest = path.segments.front();

  if (eight && !peering.internal()) {
    errors.unless(newest.as == from.negotiated.peer_as, PathError::peer_as);
  }
  errors.unless(std::ranges::all_of(path.blocks,
                                    [&](const SignatureBlock& block) {
                                      return block.signatures.size() == path.segments.size();
                                    }),
                PathError::signature_count);
  errors.unless(!update.attributes.as_path, PathError::as_path_beside);
  if (peering.external() || !peering.confederation) {
    errors.unless(std::ranges::none_of(path.segments, &SecurePathSegment::confed),
                  PathError::confed_flag_from_outside);
  }
  if (eight && peering.kind == SessionKind::confederation) {
    errors.unless(newest.confed(), PathError::confed_flag_missing);
  }
  // iBGP passes on whatever the border accepted or added (RFC 8206 §5.3).
  if (!peering.internal() && !peering.accept_pcount_zero) {
    errors.unless(newest.pcount != 0, PathError::pcount_zero);
  }
  errors.unless(!loops(reconstruct_as_path(path.segments), from), PathError::loop);
}

}  // namespace

std::string to_string(PathError error) {
  constexpr auto texts = words(
      "the route has no path (RFC 7606 §3)",
      "BGPsec_PATH without BGPsec negotiated for this direction and family (RFC 8205 §2.2)",
      "a BGPsec UPDATE with more than one prefix (RFC 8205 §4.1)",
      "a BGPsec UPDATE with its prefix outside MP_REACH_NLRI (RFC 8205 §4.1)",
      "a Signature_Block with a reserved algorithm (RFC 8608 §2.1)",
      "the newest Secure_Path Segment is not the sender's AS (RFC 8205 §5.2, check 2)",
      "not one signature for each Secure_Path Segment (RFC 8205 §5.2, check 3)",
      "AS_PATH beside BGPsec_PATH (RFC 8205 §5.2, check 4)",
      "a Confed_Segment flag outside a confederation (RFC 8205 §5.2, check 5)",
      "a confederation member's segment lacks the Confed_Segment flag (RFC 8205 §5.2, check 6)",
      "pCount 0 from a neighbour that is not expected to set it (RFC 8205 §5.2, check 7)",
      "the receiver's own AS is in the path (RFC 4271 §9.1.2; RFC 8205 §5.2, check 8)",
      "AS 0 in the Secure_Path (RFC 7607 §2)",
      "the AS_PATH does not start with the sender's AS (RFC 4271 §6.3)",
      "a confederation segment outside the confederation (RFC 5065 §5.3)");
  return std::string(texts.at(code(error)));
}

std::vector<PathError> check_path(const Update& update, const Adjacency& from) {
  Errors errors;
  if (const auto& path = update.attributes.bgpsec_path) {
    check_envelope(update, *path, from, errors);
    check_secure_path(update, *path, from, errors);
  } else {
    check_plain(update, from, errors);
  }
  return errors.take();
}

}  // namespace pathproof
