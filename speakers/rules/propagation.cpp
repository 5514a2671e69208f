#include "speakers/rules/propagation.h"

namespace pathproof {
namespace {

// Where the session came up with the global AS, nothing is rewritten (RFC 7705 §3.3).
bool uses_old_as(const Adjacency& adjacency) {
  const auto& migration = adjacency.peering.migration;
  return migration && adjacency.negotiated.local_as == migration->local_as;
}

// The AS that an iBGP neighbour is still in, if it is not ours.
bool internal_in_old_as(const Adjacency& adjacency) {
  return adjacency.peering.internal() &&
         adjacency.negotiated.peer_as != adjacency.peering.global_as;
}

std::uint8_t pcount_unless(bool hidden) {
  return hidden ? 0 : 1;
}

}  // namespace

std::vector<Hop> inbound_hops(const Adjacency& from) {
  const Peering& peering = from.peering;
  if (internal_in_old_as(from)) {
    return {{{from.negotiated.peer_as, 0}, peering.global_as}};  // RFC 8206 §5.3
  }
  if (!peering.external()) {
    return {};
  }

  std::vector<Hop> hops;
  if (peering.migration && uses_old_as(from)) {  // RFC 8206 §5.2
    const Migration& migration = *peering.migration;
    hops.push_back(
        {{migration.local_as, pcount_unless(migration.no_prepend)}, peering.public_as()});
  }
  if (peering.confederation) {  // RFC 8205 §4.3
    hops.push_back({{*peering.confederation, 0, confed_segment_flag}, peering.global_as});
  }
  return hops;
}

std::vector<Hop> outbound_hops(const Adjacency& to) {
  const Peering& peering = to.peering;
  const Asn neighbour = to.negotiated.peer_as;
  if (internal_in_old_as(to)) {
    return {{{peering.global_as, 0}, neighbour}};  // RFC 8206 §5.3
  }
  if (peering.internal()) {
    return {};
  }
  if (peering.kind == SessionKind::confederation) {
    return {{{peering.global_as, peering.prepend, confed_segment_flag}, neighbour}};
  }

  if (peering.migration && uses_old_as(to)) {  // RFC 8206 §5.1
    const Migration& migration = *peering.migration;
    return {{{peering.public_as(), pcount_unless(migration.replace_as)}, migration.local_as},
            {{migration.local_as, peering.prepend}, neighbour}};
  }
  const std::uint8_t pcount = peering.transparent_server() ? 0 : peering.prepend;  // RFC 8205 §4.2
  return {{{peering.public_as(), pcount}, neighbour}};
}

bool communities_allow(const PathAttributes& attributes, const Peering& to) {
  const bool stopped = attributes.has(no_advertise) ||
                       (attributes.has(no_export) && to.external()) ||
                       (attributes.has(no_export_subconfed) && !to.internal());
  return !stopped;
}

void leave_confederation(PathAttributes& attributes) {
  if (attributes.as_path) {
    attributes.as_path = attributes.as_path->without_confederation();
  }
  if (auto& path = attributes.bgpsec_path) {
    SecurePath& segments = path->segments;
    const auto count =
        std::ranges::find_if_not(segments, &SecurePathSegment::confed) - segments.begin();
    segments.erase(segments.begin(), segments.begin() + count);
    for (SignatureBlock& block : path->blocks) {
      block.signatures.erase(block.signatures.begin(), block.signatures.begin() + count);
    }
  }
}

void strip_signatures(PathAttributes& attributes) {
  attributes.as_path = attributes.path();
  attributes.bgpsec_path.reset();
}

void choose_path_attribute(PathAttributes& attributes, Family family, const Adjacency& to) {
  const auto& signed_path = attributes.bgpsec_path;
  const bool from_this_as =
      signed_path ? signed_path->segments.empty() : attributes.path().segments.empty();
  const bool omitted_in_ibgp =
      from_this_as && to.peering.internal() && !to.peering.profile.allows_empty_secure_path();

  if (!to.negotiated.bgpsec_send.has(family) || omitted_in_ibgp) {
    strip_signatures(attributes);
  } else if (from_this_as) {
    attributes.as_path.reset();
    attributes.bgpsec_path = blank_path();
  }
}

void add_hops(PathAttributes& attributes, std::span<const Hop> hops, const Prefix& prefix,
              const Keyring& keys, const Profile& profile) {
  if (hops.empty()) {
    return;
  }

  if (auto& path = attributes.bgpsec_path) {
    std::erase_if(path->blocks, [](const SignatureBlock& block) { return !block.supported(); });
    const auto has_key = [&](const Hop& hop) { return keys.contains(hop.segment.as); };
    if (!path->blocks.empty() && std::ranges::all_of(hops, has_key)) {
      for (const Hop& hop : hops) {
        sign_hop(*path, hop, prefix, keys.at(hop.segment.as), profile);
      }
      return;
    }
  }

  AsPath plain = attributes.path();
  for (const Hop& hop : hops) {
    plain.prepend(hop.segment.as, hop.segment.pcount,
                  hop.segment.confed() ? SegmentType::confed_sequence : SegmentType::sequence);
  }
  attributes.as_path = std::move(plain);
  attributes.bgpsec_path.reset();
}

}  // namespace pathproof
