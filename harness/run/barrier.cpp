#include "harness/run/barrier.h"

#include "harness/run/forge.h"

namespace pathproof {
namespace {

constexpr std::uint16_t marker_community = 65109;

Prefix marker_prefix(std::uint32_t link, Family family) {
  Prefix prefix = marker_ranges().at(code(family));
  const std::size_t last = address_size(family) - 1;
  prefix.address.octets.at(last - 1) |= static_cast<std::uint8_t>((link + 1) >> 8U);
  prefix.address.octets.at(last) = static_cast<std::uint8_t>(link + 1);
  prefix.length = static_cast<std::uint8_t>(max_length_of(family));
  return prefix;
}

// Signed where BGPsec is in use, so that it cannot overtake routes that wait for validation.
Forgery marker_path(const Adjacency& sender, const std::string& key_name) {
  const Peering& peering = sender.peering;
  const std::uint8_t flags = peering.kind == SessionKind::confederation ? confed_segment_flag : 0;
  if (peering.internal()) {
    return {.path = AsPath()};
  }
  return {SecurePath{{sender.negotiated.local_as, 1, flags}}, key_name, true, {}, {}};
}

}  // namespace

Barrier::Barrier(Stage& stage)
    : stage_(stage),
      families_(stage.scenario().families()),
      key_name_(marker_key_name(stage.scenario())) {}

void Barrier::settle() {
  const Testbed& testbed = stage_.testbed();
  const auto deadline = Clock::now() + stage_.settings().timeout;
  constexpr int least_rounds = 20;  // However slow the machine.

  for (int round = 1;; ++round) {
    stage_.sync();
    const std::size_t before = stage_.wire().changes();
    for (const auto half : {&Barrier::send_into, &Barrier::send_out_of}) {
      std::vector<Awaited> awaited;
      for (std::size_t router = 0; router < testbed.is_target.size(); ++router) {
        for (const Family family : all_families) {
          if (testbed.is_target[router] && families_.has(family)) {
            (this->*half)(router, family, awaited);
          }
        }
      }
      await(awaited);
    }

    stage_.sync();
    if (stage_.wire().changes() == before) {
      return;
    }
    if (round > least_rounds && Clock::now() > deadline) {
      throw TargetFailure("flood", stage_.settings().target.manifest.name,
                          "the routes never stop changing");
    }
  }
}

Barrier::Marker Barrier::next_marker(SessionId sender, const Adjacency& adjacency, Family family) {
  Marker marker{marker_prefix(sender.link, family), {marker_community, ++serial_}, {}};
  Forgery forgery = marker_path(adjacency, key_name_);
  forgery.edits = {{.type = attribute::communities,
                    .value = Writer().u16(marker.serial.high).u16(marker.serial.low).take()}};
  marker.update = forge_update(marker.prefix, forgery, adjacency,
                               stage_.session(sender).next_hop(family), stage_.keys());
  return marker;
}

bool Barrier::carries(std::uint32_t link, Family family) const {
  return stage_.wire().link(link).established() &&
         stage_.adjacency({link, 0}).negotiated.families.has(family);
}

Barrier::Marker Barrier::send_marker(SessionId sender, Family family) {
  Marker marker = next_marker(sender, stage_.adjacency(sender), family);
  stage_.order({Signal::send, sender, {}, marker.update});
  return marker;
}

SessionId Barrier::observer_session(std::size_t target) const {
  return stage_.testbed().display[target].to_observer.value_or(SessionId());
}

void Barrier::send_into(std::size_t target, Family family, std::vector<Awaited>& awaited) {
  const Testbed& testbed = stage_.testbed();
  const SessionId to_observer = observer_session(target);
  for (const SessionId own : testbed.topology.sessions_of(target)) {
    if (own != to_observer && !testbed.on_target(own.twin()) && carries(own.link, family)) {
      awaited.push_back({send_marker(own.twin(), family), own.twin(), to_observer});
    }
  }
}

// Where the neighbour is a target too, this marker is also the one that goes into it.
void Barrier::send_out_of(std::size_t target, Family family, std::vector<Awaited>& awaited) {
  const Testbed& testbed = stage_.testbed();
  const SessionId to_observer = observer_session(target);
  if (!carries(to_observer.link, family)) {
    stage_.rule_out_crash();
    throw TargetFailure("session", testbed.topology.direction(to_observer),
                        fmt::format("the session with the observer does not carry {}", family));
  }

  const Marker marker = send_marker(to_observer.twin(), family);
  for (const SessionId own : testbed.topology.sessions_of(target)) {
    if (own == to_observer || !carries(own.link, family)) {
      continue;
    }
    awaited.push_back({marker, to_observer.twin(), own});
    if (testbed.on_target(own.twin())) {
      awaited.push_back({marker, own, observer_session(testbed.topology.end(own.twin()).router)});
    }
  }
}

void Barrier::await(const std::vector<Awaited>& awaited) {
  const WireState& wire = stage_.wire();
  const Topology& topology = stage_.testbed().topology;
  for (const Awaited& each : awaited) {
    const auto over = [&] {
      const SeenRoute* seen = wire.route(each.on, each.marker.prefix);
      return (seen != nullptr && seen->update->attributes.has(each.marker.serial)) ||
             !wire.link(each.sender.link).established() || !wire.link(each.on.link).established();
    };
    stage_.expect(over, topology.direction(each.on),
                  fmt::format("pass on the marker {} from {}", each.marker.prefix,
                              topology.router_at(each.sender).name));
  }
}

}  // namespace pathproof
