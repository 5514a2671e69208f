// Mistakes in passing on a signed route that need a rare path, neighbour or sequence of UPDATEs.
#include "speakers/defects/kinds.h"
#include "speakers/router/route.h"

namespace pathproof {
namespace {

void clear_spare_segment_flags(OutgoingRoute& route) {
  if (auto& path = route.attributes.bgpsec_path) {
    for (SecurePathSegment& segment : path->segments) {
      segment.flags &= confed_segment_flag;
    }
  }
}

PathAttributes with_leading_foreign_block(const decltype(Behaviour::extend_path)& extend,
                                          const OutgoingRoute& route) {
  PathAttributes sent = extend(route);
  const auto& held = route.attributes.bgpsec_path;
  if (held && held->blocks.size() == 2 && !held->blocks.front().supported() && sent.bgpsec_path &&
      sent.bgpsec_path->blocks.size() == 1) {
    std::vector<SignatureBlock>& blocks = sent.bgpsec_path->blocks;
    blocks.insert(blocks.begin(), held->blocks.front());
  }
  return sent;
}

// The path is rebuilt from the origin, so it is the newest ASes that find the segment full.
void cut_rebuilt_segments(OutgoingRoute& route) {
  constexpr std::ptrdiff_t full = UINT8_MAX;
  AsPath path = route.attributes.path();
  for (AsPathSegment& segment : path.segments) {
    if (std::ssize(segment.ases) > full) {
      segment.ases.erase(segment.ases.begin(), segment.ases.end() - full);
    }
  }
  if (path != route.attributes.path()) {
    route.attributes.as_path = std::move(path);
    route.attributes.bgpsec_path.reset();
  }
}

void skip_entry_hop_in_ibgp(OutgoingRoute& route) {
  if (route.to.peering.internal()) {
    std::erase_if(route.inbound, [](const Hop& hop) { return hop.segment.confed(); });
  }
}

void aim_at_two_octet_as(Hops& hops, const Peering& /*to*/) {
  if (!hops.empty()) {
    hops.back().target = two_octet(hops.back().target);
  }
}

bool differ_in_signedness_only(const Route& before, const Route& after) {
  PathAttributes one = before.attributes;
  PathAttributes other = after.attributes;
  if (before.from != after.from || one.bgpsec_path.has_value() == other.bgpsec_path.has_value()) {
    return false;
  }
  strip_signatures(one);
  strip_signatures(other);
  return one == other;
}

PathAttributes with_second_block_untrimmed(const decltype(Behaviour::extend_path)& extend,
                                           const OutgoingRoute& route) {
  PathAttributes sent = extend(route);
  const auto& held = route.attributes.bgpsec_path;
  if (!held || !sent.bgpsec_path || !route.to.peering.external() || held->blocks.size() != 2 ||
      !held->verifiable(held->blocks.back())) {
    return sent;
  }

  const auto inside =
      std::ranges::find_if_not(held->segments, &SecurePathSegment::confed) - held->segments.begin();
  std::vector<SignatureSegment>& signatures = sent.bgpsec_path->blocks.back().signatures;
  signatures.insert(signatures.begin() + std::ssize(route.outbound),
                    held->blocks.back().signatures.begin(),
                    held->blocks.back().signatures.begin() + inside);
  return sent;
}

// With no wide AS left in the path, the encoder sees no need for AS4_PATH.
PathAttributes rebuilt_in_two_octets(const decltype(Behaviour::extend_path)& extend,
                                     const OutgoingRoute& route) {
  PathAttributes sent = extend(route);
  if (route.attributes.bgpsec_path && sent.as_path && !route.to.negotiated.four_octet) {
    for (AsPathSegment& segment : sent.as_path->segments) {
      std::ranges::transform(segment.ases, segment.ases.begin(), two_octet);
    }
  }
  return sent;
}

void unsign_on_refresh(OutgoingRoute& route) {
  if (route.occasion == Occasion::refresh && route.attributes.bgpsec_path) {
    strip_signatures(route.attributes);
  }
}

}  // namespace

std::vector<Defect> signing_corner_defects() {
  return {
      // RFC 8205 §3.1 and §4.2
      {"spare-flags-cleared-when-forwarding",
       "Clears the unassigned flags of earlier segments when it passes a signed route on.",
       before_extending(clear_spare_segment_flags)},
      // RFC 8205 §4.2
      {"leading-foreign-block-forwarded",
       "Leaves a block of an unsupported algorithm in a path it signs, if that block comes first.",
       wrap(&Behaviour::extend_path, with_leading_foreign_block)},
      // RFC 8205 §4.4
      {"rebuilt-path-cut-at-full-segment",
       "Loses the ASes beyond 255 when it turns a Secure_Path into an AS_PATH for a neighbour.",
       before_unsigning(cut_rebuilt_segments)},
      // RFC 8205 §4.3
      {"confed-entry-unsigned-towards-own-member",
       "Omits the confederation's entry segment towards neighbours in its own Member-AS.",
       before_extending(skip_entry_hop_in_ibgp)},
      // RFC 8205 §4.2, RFC 6793 §4.1
      {"signs-towards-as-trans", "Signs to AS_TRANS when the neighbour's AS needs four octets.",
       alter_hops(&Behaviour::outbound_hops, aim_at_two_octet_as)},
      // RFC 8205 §4.1, RFC 4271 §9.1.3 and §9.2
      {"oversize-replacement-leaves-old-route",
       "Does not withdraw a route whose signed replacement is too large to send.",
       wrap(&Behaviour::withdraws_if_too_large,
            [](const auto& withdraws, const PathAttributes& attributes) {
              return !attributes.bgpsec_path && withdraws(attributes);
            })},
      // RFC 8205 §4.1, RFC 4271 §9.2
      {"signedness-change-not-readvertised",
       "Tells no neighbour when a route gains or loses its signatures and is otherwise the same.",
       wrap(&Behaviour::readvertises,
            [](const auto& readvertises, const Route& before, const Route& after) {
              return !differ_in_signedness_only(before, after) && readvertises(before, after);
            })},
      // RFC 8205 §4.3
      {"confed-exit-trims-first-block-only",
       "Leaves the members' signatures in the second block when a route leaves the confederation.",
       wrap(&Behaviour::extend_path, with_second_block_untrimmed)},
      // RFC 8205 §4.4, RFC 6793 §4.2.2
      {"rebuilt-path-lacks-as4-path",
       "Sends a two-octet neighbour no AS4_PATH for a route that came signed.",
       wrap(&Behaviour::extend_path, rebuilt_in_two_octets)},
      // RFC 8205 §4.1, RFC 2918 §4
      {"refresh-resends-routes-unsigned",
       "Answers a ROUTE-REFRESH with the unsigned form of the signed routes that it has received.",
       before_extending(unsign_on_refresh)},
  };
}

}  // namespace pathproof
