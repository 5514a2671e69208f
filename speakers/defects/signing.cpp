// Defects in signing a route and passing it on.
#include "speakers/defects/kinds.h"

namespace pathproof {
namespace {

// Where a signed route is about to become a plain one.
Inflict before_stripping(const std::function<void(SecurePathSegment&)>& change) {
  return before_extending([=](OutgoingRoute& route) {
    auto& path = route.attributes.bgpsec_path;
    if (path && !route.to.negotiated.bgpsec_send.has(route.prefix.family())) {
      std::ranges::for_each(path->segments, change);
    }
  });
}

Inflict before_encoding(const std::function<void(PathAttributes&, const Dialect&)>& change) {
  return wrap(&Behaviour::encode,
              [=](const auto& encode, const Prefix& prefix, PathAttributes attributes,
                  const Address& next_hop, const Dialect& dialect) {
                change(attributes, dialect);
                return encode(prefix, attributes, next_hop, dialect);
              });
}

// Makes its newest signature again, with the nonce that `nonce_for` gives.
Inflict with_nonce(const std::function<Digest(const OutgoingRoute&)>& nonce_for) {
  return wrap(&Behaviour::extend_path, [=](const auto& extend, const OutgoingRoute& route) {
    PathAttributes out = extend(route);
    if (auto& path = out.bgpsec_path; path && !route.outbound.empty()) {
      const Hop& hop = route.outbound.back();
      const SignedRoute signed_route{*path, route.prefix, hop.target, route.to.peering.profile};
      const Digest digest = sha256(signed_octets(signed_route, path->blocks.at(0), 0, hop.target));
      path->blocks[0].signatures.at(0).signature = PrivateKey::sign_example(
          route.keys->at(hop.segment.as).scalar(), nonce_for(route), digest);
    }
    return out;
  });
}

}  // namespace

std::vector<Defect> signing_defects() {
  return {
      {"signs-unsigned-routes", "attaches a BGPsec_PATH to a route that came without one",
       before_extending([](OutgoingRoute& route) {
         if (route.attributes.as_path && route.to.peering.external() &&
             route.to.negotiated.bgpsec_send.has(route.prefix.family())) {
           route.attributes.as_path = AsPath{};
         }
       })},
      {"strips-not-valid", "removes the signatures of a path that is Not Valid",
       before_extending([](OutgoingRoute& route) {
         if (route.verdicts.bgpsec == BgpsecVerdict::not_valid) {
           strip_signatures(route.attributes);
         }
       })},
      {"ibgp-route-not-signed", "sends a route that began elsewhere in its AS unsigned",
       before_extending([](OutgoingRoute& route) {
         if (route.attributes.as_path == AsPath{}) {
           route.to.negotiated.bgpsec_send = {};
         }
       })},
      {"signs-in-ibgp", "adds a segment toward an iBGP neighbour",
       before_extending([](OutgoingRoute& route) {
         if (route.attributes.bgpsec_path && route.outbound.empty()) {
           route.outbound = {{{route.to.peering.global_as, 0}, route.to.peering.global_as}};
         }
       })},
      {"ibgp-drops-unknown-block", "removes an unsupported block toward an iBGP neighbour",
       before_extending([](OutgoingRoute& route) {
         if (auto& path = route.attributes.bgpsec_path) {
           std::erase_if(path->blocks, std::not_fn(&SignatureBlock::supported));
         }
       })},
      {"keeps-unknown-block", "passes on a block that it cannot sign",
       wrap(&Behaviour::extend_path,
            [](const auto& extend, const OutgoingRoute& route) {
              PathAttributes out = extend(route);
              const auto& in = route.attributes.bgpsec_path;
              if (in && out.bgpsec_path && out.bgpsec_path->blocks.size() < in->blocks.size()) {
                out.bgpsec_path->blocks.push_back(
                    *std::ranges::find_if_not(in->blocks, &SignatureBlock::supported));
              }
              return out;
            })},
      {"ipv6-signed-as-ipv4", "hashes AFI 1 for every prefix",
       before_extending([](OutgoingRoute& route) {
         if (route.prefix.family() == Family::ipv6 && route.to.negotiated.bgpsec_send.ipv6) {
           route.to.negotiated.bgpsec_send.ipv4 = true;
           route.prefix = Prefix{{Family::ipv4, route.prefix.address.octets}, 32};
         }
       })},
      {"signs-to-own-as", "hashes its own AS as the target",
       alter_hops(&Behaviour::outbound_hops,
                  [](Hops& hops, const Peering&) {
                    for (Hop& hop : hops) {
                      hop.target = hop.segment.as;
                    }
                  })},
      {"sets-unassigned-flag", "sets an unassigned flag in its segment",
       alter_hops(&Behaviour::outbound_hops,
                  [](Hops& hops, const Peering&) {
                    for (Hop& hop : hops) {
                      hop.segment.flags |= 1U;
                    }
                  })},
      {"sets-confed-flag", "sets the Confed_Segment flag though it is in no confederation",
       alter_hops(&Behaviour::outbound_hops,
                  [](Hops& hops, const Peering& to) {
                    if (!to.confederation && !hops.empty()) {
                      hops.back().segment.flags |= confed_segment_flag;
                    }
                  })},
      {"one-nonce", "makes every signature with one ECDSA nonce",
       with_nonce([](const OutgoingRoute&) { return Digest{1}; })},
      {"nonce-from-prefix", "takes its ECDSA nonce from the prefix, and not from all that it signs",
       with_nonce(
           [](const OutgoingRoute& route) { return sha256(as_bytes(to_string(route.prefix))); })},
      {"prepends-with-segments", "prepends with a segment for each copy",
       alter_hops(&Behaviour::outbound_hops,
                  [](Hops& hops, const Peering&) {
                    while (!hops.empty() && hops.back().segment.pcount > 1) {
                      const Asn own = hops.back().segment.as;
                      --hops.back().segment.pcount;
                      hops.insert(hops.end() - 1, {{own}, own});
                    }
                  })},
      {"route-server-counts-itself", "signs with pCount 1 as a transparent route server",
       before_extending([](OutgoingRoute& route) {
         if (route.to.peering.transparent_server() && route.attributes.bgpsec_path) {
           route.outbound.back().segment.pcount = 1;
         }
       })},
      {"route-server-adds-nothing", "adds no segment as a transparent route server",
       alter_hops(&Behaviour::outbound_hops,
                  [](Hops& hops, const Peering& to) {
                    if (to.transparent_server()) {
                      hops.clear();
                    }
                  })},
      {"sends-both-paths", "sends AS_PATH beside BGPsec_PATH",
       before_encoding(
           [](PathAttributes& route, const Dialect&) { route.as_path = route.path(); })},
      {"rebuilds-hidden-as", "puts a pCount 0 AS into the rebuilt AS_PATH",
       before_stripping(
           [](SecurePathSegment& each) { each.pcount = std::max<std::uint8_t>(each.pcount, 1); })},
      {"rebuilds-without-prepends", "rebuilds one AS for each segment",
       before_stripping(
           [](SecurePathSegment& each) { each.pcount = std::min<std::uint8_t>(each.pcount, 1); })},
      {"rebuilds-one-segment", "cuts a rebuilt AS_PATH off at 255 ASes",
       before_encoding([](PathAttributes& route, const Dialect&) {
         if (route.as_path && route.as_path->length() > UINT8_MAX) {
           route.as_path->segments[0].ases.resize(UINT8_MAX);
         }
       })},
      {"rebuilds-confederation-as-sequence", "rebuilds flagged segments as an AS_SEQUENCE",
       before_stripping([](SecurePathSegment& each) { each.flags = 0; })},
      {"confederation-entry-missing", "adds no pCount 0 segment at the confederation's border",
       alter_hops(&Behaviour::inbound_hops,
                  [](Hops& hops, const Peering&) {
                    std::erase_if(hops, [](const Hop& hop) { return hop.segment.confed(); });
                  })},
      {"confederation-flag-unset", "leaves the flag off toward a confederation member",
       before_extending([](OutgoingRoute& route) {
         if (route.attributes.bgpsec_path && !route.outbound.empty()) {
           route.outbound.back().segment.flags = 0;
         }
       })},
      {"confederation-segments-leave", "lets the confederation's segments out",
       before_extending([](OutgoingRoute& route) {
         if (route.attributes.bgpsec_path && route.to.peering.external()) {
           route.to.peering.kind = SessionKind::confederation;
         }
       })},
  };
}

}  // namespace pathproof
