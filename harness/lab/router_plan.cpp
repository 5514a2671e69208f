#include "harness/lab/router_plan.h"

#include "speakers/rules/negotiation.h"

namespace pathproof {
namespace {

Bytes chosen_open(const ChosenOpen& chosen, const Peering& peering, std::uint32_t identifier) {
  if (!chosen.raw.empty()) {
    return frame_message(MessageType::open, chosen.raw);
  }
  Open open = make_open(peering, chosen.as.value_or(opening_ases(peering)[0]), identifier);
  std::erase_if(open.capabilities, [&](const Capability& each) {
    return chosen.bare || std::ranges::count(chosen.without, each.code) > 0;
  });
  std::ranges::copy(chosen.extra, std::back_inserter(open.capabilities));
  return encode_open(open);
}

// A variant's style is for the simulated neighbours of a target. The target only learns who dials.
WireStyle style_at(SessionId id, const Scenario& scenario, const Testbed& testbed) {
  WireStyle style = scenario.variation.style;
  if (style.choices.empty() || id.link >= scenario.topology->links.size() ||
      testbed.on_target(id) == testbed.on_target(id.twin())) {
    return {};
  }
  if (testbed.on_target(id)) {
    std::erase_if(style.choices,
                  [](WireChoice each) { return each != WireChoice::passive_end_dials; });
  }
  style.seed += id.link;
  style.spare_blocks = {testbed.markers.ipv4.block, testbed.markers.ipv6.block};
  return style;
}

SessionConfig configure_session(SessionId id, const Testbed& testbed, const Network& network,
                                std::uint32_t identifier) {
  const Topology& topology = testbed.topology;
  const LinkEnd& end = topology.end(id);
  const Port& port = network.links[id.link].at(id.end);
  const bool active = active_end(testbed, id.link) == id;
  const bool either_as = std::ranges::any_of(topology.links[id.link], [](const LinkEnd& each) {
    return each.peering.migration && each.peering.migration->dual_as;
  });

  return {.id = id,
          .neighbour = topology.router_at(id.twin()).name,
          .peering = end.peering,
          .netns = network.netns[std::min(end.router, network.netns.size() - 1)],
          .local = port.endpoint,
          .remote = network.links[id.link].at(id.twin().end).endpoint,
          .passive = !active,
          .listens = active && testbed.on_target(id.twin()),
          .ipv4_next_hop = port.ipv4_next_hop,
          .ipv6_next_hop = port.ipv6_next_hop,
          .to_observer = testbed.display[end.router].to_observer == id,
          .tapped = active,
          .retry_bad_peer_as = either_as,
          .chosen_open = end.open ? chosen_open(*end.open, end.peering, identifier) : Bytes(),
          .delay_ms = active ? end.delay_ms : std::uint16_t{0}};
}

}  // namespace

Wiring wiring_of(const Scenario& scenario, const Testbed& testbed) {
  const std::size_t observers_host = scenario.topology->routers.size();
  Wiring wiring{observers_host + 1, {}};
  for (const Link& link : testbed.topology.links) {
    if (link[0].peering.transport == Family::ipv6) {
      wiring.over_ipv6.insert(wiring.links.size());
    }
    wiring.links.push_back({std::min(link[0].router, observers_host), link[1].router});
  }
  return wiring;
}

std::vector<RouterConfig> configure_routers(const Scenario& scenario, const Testbed& testbed,
                                            const Network& network, KeyStore& keys) {
  constexpr std::uint32_t first_identifier = 0xAC100001;  // 172.16.0.1
  const Topology& topology = testbed.topology;
  std::vector<RouterConfig> routers;
  for (const RouterSpec& spec : topology.routers) {
    const bool observer = routers.size() >= scenario.topology->routers.size();
    RouterConfig router{spec.name, first_identifier + static_cast<std::uint32_t>(routers.size()),
                        spec.leaks, spec.rejected};
    router.rejects_own = spec.rejects_own;
    if (observer) {
      router.ignored = {Prefix{{Family::ipv4}}, Prefix{{Family::ipv6}}};
    } else if (!testbed.is_target[routers.size()]) {
      router.ignored = {testbed.markers.ipv4.block, testbed.markers.ipv6.block};
    }
    routers.push_back(std::move(router));
  }

  for (std::uint32_t link = 0; link < topology.links.size(); ++link) {
    for (const SessionId id : {SessionId{link, 0}, SessionId{link, 1}}) {
      RouterConfig& router = routers[topology.end(id).router];
      router.sessions.push_back(configure_session(id, testbed, network, router.identifier));
      router.sessions.back().style = style_at(id, scenario, testbed);
      for (const Asn as : signing_ases(topology.end(id).peering)) {
        if (topology.router_at(id).bgpsec) {
          router.private_keys[as] = keys[{as, {}}].scalar();
        }
      }
    }
  }
  return routers;
}

}  // namespace pathproof
