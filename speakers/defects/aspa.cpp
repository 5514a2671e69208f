// Defects in ASPA verification.
#include <cstdlib>

#include "speakers/defects/kinds.h"
#include "speakers/router/route.h"

namespace pathproof {
namespace {

// Verifies as if the route or the session were changed so.
Inflict verify_as_if(const std::function<void(PathAttributes&, Adjacency&)>& change) {
  return wrap(&Behaviour::verify_aspa, [=](const auto& verify, const ReceivedRoute& route) {
    PathAttributes attributes = route.attributes;
    Adjacency from = route.from;
    change(attributes, from);
    return verify({route.prefix, attributes, from, route.rpki});
  });
}

Inflict direction_for(Relation neighbour, AspaDirection direction) {
  return verify_as_if([=](PathAttributes&, Adjacency& from) {
    if (from.peering.neighbour == neighbour) {
      from.peering.aspa_direction = direction;
    }
  });
}

// Changes the result where the ramps were measured.
Inflict mismeasure(const std::function<void(AspaResult&, const ReceivedRoute&)>& change) {
  return wrap(&Behaviour::verify_aspa, [=](const auto& verify, const ReceivedRoute& route) {
    AspaResult result = verify_aspa(route.attributes.path(), aspa_ingress(route.from),
                                    route.rpki.aspas(route.prefix.family()));
    if (!verify(route) || !result.flaw.empty()) {
      return verify(route);
    }
    change(result, route);
    return std::optional(verdict_of(result.ramps, result.path.size()));
  });
}

void remeasure(AspaResult& result, const ReceivedRoute& route) {
  result.ramps = measure_ramps(result.path, route.from.peering.aspa_direction,
                               route.rpki.aspas(route.prefix.family()));
}

// `change` is given the bounds of each ramp that the procedure uses, and the path from its foot.
Inflict misclimb(void (*change)(std::size_t& max, std::size_t& min, std::span<const Asn>,
                                const AspaTable&)) {
  return mismeasure([=](AspaResult& result, const ReceivedRoute& route) {
    const AspaTable& table = route.rpki.aspas(route.prefix.family());
    Ramps& ramps = result.ramps;
    change(ramps.max_up_ramp, ramps.min_up_ramp,
           std::vector(result.path.rbegin(), result.path.rend()), table);
    if (route.from.peering.aspa_direction == AspaDirection::downstream) {
      change(ramps.max_down_ramp, ramps.min_down_ramp, result.path, table);
    }
  });
}

void stop_at_attested_customer(std::size_t& max, std::size_t& min, std::span<const Asn> path,
                               const AspaTable& table) {
  for (std::size_t i = 1; i < max; ++i) {
    if (table.authorized(path[i], path[i - 1]) == Authorization::provider) {
      max = i;
    }
  }
  min = std::min(min, max);
}

void move_minimum_to_last_gap(std::size_t& max, std::size_t& min, std::span<const Asn> path,
                              const AspaTable& table) {
  for (std::size_t i = 1; i < max; ++i) {
    if (table.authorized(path[i - 1], path[i]) == Authorization::no_attestation) {
      min = i;
    }
  }
}

void take_a_hop_for_each_segment(AspaResult& result, const ReceivedRoute& route) {
  std::vector<Asn> hops;
  const BgpsecPath path = route.attributes.bgpsec_path.value_or(BgpsecPath());
  for (const SecurePathSegment& segment : path.segments) {
    hops.insert(hops.end(), segment.pcount > 0 ? 1 : 0, segment.as);
  }
  if (std::ranges::adjacent_find(hops) != hops.end()) {
    result.path = std::move(hops);
    remeasure(result, route);
  }
}

void drop_as_for_transparent_server(AspaResult& result, const ReceivedRoute& route) {
  if (route.from.peering.behind_transparent_server() && result.path.size() > 1) {
    result.path.erase(result.path.begin());
    remeasure(result, route);
  }
}

bool valid_before_unknown(const decltype(Behaviour::prefers)& prefers, const Route& one,
                          const Route& other) {
  const std::set verdicts{one.verdicts.aspa, other.verdicts.aspa};
  if (tied_before_med(one, other) && verdicts.contains(AspaVerdict::valid) &&
      verdicts.contains(AspaVerdict::unknown)) {
    return one.verdicts.aspa == AspaVerdict::valid;
  }
  return prefers(one, other);
}

}  // namespace

std::vector<Defect> aspa_defects() {
  return {
      {"up-ramp-one-too-long", "lets the up-ramp run one hop past its end",
       mismeasure([](AspaResult& result, const ReceivedRoute&) { ++result.ramps.max_up_ramp; })},
      {"down-ramp-one-too-long", "lets the down-ramp run one hop past its end",
       mismeasure([](AspaResult& result, const ReceivedRoute&) {
         result.ramps.max_down_ramp += result.ramps.max_down_ramp > 0 ? 1 : 0;
       })},
      {"ramps-must-overlap", "rejects ramps that meet at a peering",
       mismeasure([](AspaResult& result, const ReceivedRoute&) {
         result.ramps.max_down_ramp -= result.ramps.max_down_ramp > 0 ? 1 : 0;
       })},
      {"unknown-called-valid", "does not tell Unknown from Valid",
       mismeasure([](AspaResult& result, const ReceivedRoute&) {
         result.ramps.min_up_ramp = result.path.size();
       })},
      {"stops-at-first-unknown", "looks no further than the first AS with no ASPA",
       mismeasure([](AspaResult& result, const ReceivedRoute&) {
         if (result.ramps.min_up_ramp < result.ramps.max_up_ramp) {
           result.ramps.max_up_ramp = result.path.size();
         }
       })},
      {"prepends-not-compressed", "verifies an AS against its own copy",
       mismeasure([](AspaResult& result, const ReceivedRoute& route) {
         result.path = route.attributes.path().flattened();
         remeasure(result, route);
       })},
      {"own-as-verified", "verifies the hop to itself as well",
       mismeasure([](AspaResult& result, const ReceivedRoute& route) {
         if (route.from.peering.aspa_direction == AspaDirection::upstream) {
           result.path.insert(result.path.begin(), route.from.negotiated.local_as);
           remeasure(result, route);
         }
       })},
      {"route-server-removed", "takes a route server's AS off the path, as draft -11 did",
       verify_as_if([](PathAttributes&, Adjacency& from) {
         from.peering.profile.aspa = AspaRevision::draft11;
       })},
      {"peer-downstream", "verifies a peer's routes as downstream",
       direction_for(Relation::peer, AspaDirection::downstream)},
      {"route-server-downstream", "verifies a route server's routes as downstream",
       direction_for(Relation::route_server, AspaDirection::downstream)},
      {"client-downstream", "verifies its clients' routes as downstream",
       direction_for(Relation::rs_client, AspaDirection::downstream)},
      {"provider-upstream", "verifies a provider's routes as upstream",
       direction_for(Relation::provider, AspaDirection::upstream)},
      {"aspa-in-ibgp", "verifies routes from iBGP too",
       verify_as_if([](PathAttributes& route, Adjacency& from) {
         if (from.peering.internal() && route.path().first()) {
           from.peering.kind = SessionKind::external;
           from.peering.aspa_direction = AspaDirection::upstream;
           from.negotiated.peer_as = route.path().first().value_or(as_zero);
         }
       })},
      {"as-set-flattened", "reads an AS_SET as a sequence",
       verify_as_if([](PathAttributes& route, Adjacency&) {
         if (route.as_path && route.as_path->has(SegmentType::set)) {
           route.as_path = AsPath{{{SegmentType::sequence, route.as_path->flattened()}}};
         }
       })},
      {"large-as-set-crashes", "dies on an AS_SET of 255 members",
       verify_as_if([](PathAttributes& route, Adjacency&) {
         if (route.path().has(SegmentType::set) && route.path().flattened().size() > UINT8_MAX) {
           std::_Exit(EXIT_FAILURE);
         }
       })},
      {"hidden-as-verified", "verifies segments with pCount 0",
       verify_as_if([](PathAttributes& route, Adjacency&) {
         if (route.bgpsec_path) {
           for (SecurePathSegment& segment : route.bgpsec_path->segments) {
             segment.pcount = 1;
           }
         }
       })},
      {"signed-paths-not-verified", "trusts a signed path not to be a leak",
       mismeasure([](AspaResult& result, const ReceivedRoute& route) {
         if (route.attributes.bgpsec_path) {
           result.path.resize(1);
         }
       })},
      {"ipv6-not-verified", "verifies IPv4 routes only",
       mismeasure([](AspaResult& result, const ReceivedRoute& route) {
         if (route.prefix.family() == Family::ipv6) {
           result.ramps = {result.path.size(), 1, 0, 0};
         }
       })},
      {"as4-path-ignored", "verifies AS_TRANS in place of the AS in AS4_PATH",
       misread([](UpdateFrame& frame) {
         std::erase_if(frame.attributes,
                       [](const Attribute& each) { return each.type == attribute::as4_path; });
       })},
      {"first-as-exemption-on-server", "lets a route server's client send a foreign first AS",
       [](Behaviour& behaviour) {
         const auto exempt = [](Adjacency& from) {
           if (from.peering.neighbour == Relation::rs_client) {
             from.peering.neighbour = Relation::route_server;
             from.peering.transparent = true;
           }
         };
         verify_as_if([=](PathAttributes&, Adjacency& from) { exempt(from); })(behaviour);
         wrap(&Behaviour::check_path, [=](const auto& check, const Update& update, Adjacency from) {
           exempt(from);
           return check(update, from);
         })(behaviour);
       }},
      {"first-as-asked-of-server", "expects a transparent route server's AS in the path",
       verify_as_if([](PathAttributes&, Adjacency& from) {
         if (from.peering.neighbour == Relation::route_server) {
           from.peering.neighbour = Relation::peer;
         }
       })},
      {"first-as-unchecked", "passes on a path that does not start with the neighbour",
       overlook(PathError::first_as)},
      {"rejected-routes-forgotten", "drops a rejected route from its Adj-RIB-In",
       set(&Behaviour::keeps_rejected_routes, false)},
      // ASPA verification §5.2
      {"aspa-reverse-attestation-ends-ramp",
       "Ends a ramp at any hop whose far AS lists the near one as its provider.",
       misclimb(stop_at_attested_customer)},
      // ASPA verification §5.3 and §5.5
      {"aspa-minimum-ramp-ends-at-last-gap",
       "Takes a ramp's last AS with no ASPA, not its first, for the end of its sure part.",
       misclimb(move_minimum_to_last_gap)},
      // ASPA verification §5.1, RFC 8205 §4.4
      {"aspa-repeated-segments-not-compressed",
       "Verifies an AS against itself where it has two neighbouring Secure_Path Segments.",
       mismeasure(take_a_hop_for_each_segment)},
      // ASPA verification §5.4
      {"aspa-skips-hop-behind-transparent-server",
       "Leaves the newest AS out of a transparent route server's paths, as if it were the server.",
       mismeasure(drop_as_for_transparent_server)},
      // ASPA verification §5.6
      {"aspa-unknown-loses-tie-to-valid",
       "Prefers an ASPA Valid route to an Unknown one that is as long.",
       wrap(&Behaviour::prefers, valid_before_unknown)},
  };
}

}  // namespace pathproof
