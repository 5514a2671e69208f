#include "harness/run/markers.h"

#include "harness/lab/rpki_plan.h"
#include "harness/run/forge.h"

namespace pathproof {
namespace {

constexpr std::uint16_t marker_community = 65109;
// A target passes each marker on to all its neighbours, so a marker from each of them would make
// the traffic grow with the square of their number. Those that spoke last send one.
constexpr std::size_t max_markers_into_target = 32;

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

Markers::Markers(Lab& lab, const WireMonitor& monitor, Waiter& waiter)
    : lab_(lab),
      monitor_(monitor),
      waiter_(waiter),
      families_(lab_.scenario().families()),
      key_name_(marker_key_name(lab_.scenario())) {}

Duration Markers::send_round() {
  Duration slowest{};
  for (const auto half : {&Markers::send_into, &Markers::send_out_of}) {
    const auto began = lab_.clock().now();
    std::vector<Awaited> awaited;
    for (const Lab::Occupant& occupant : lab_.occupants()) {
      for (const std::size_t router : occupant.routers) {
        for (const Family family : all_families) {
          if (families_.has(family)) {
            (this->*half)(router, family, awaited);
          }
        }
      }
    }
    await(awaited);
    slowest = std::max(slowest, std::chrono::ceil<Duration>(lab_.clock().now() - began));
  }
  return slowest;
}

Markers::Marker Markers::next_marker(SessionId sender, const Adjacency& adjacency, Family family) {
  Marker marker{
      lab_.testbed().markers.of(family).of_link(sender.link), {marker_community, ++serial_}, {}};
  Forgery forgery = marker_path(adjacency, key_name_);
  forgery.edits = {{.type = attribute::communities,
                    .value = Writer().u16(marker.serial.high).u16(marker.serial.low).take()}};
  marker.update = forge_update(marker.prefix, forgery, adjacency,
                               lab_.session(sender).next_hop(family), lab_.keys());
  return marker;
}

// A link that has fallen silent may still be established.
bool Markers::carries(std::uint32_t link, Family family) const {
  return monitor_.wire().link(link).established() && !lab_.testbed().shut_links.contains(link) &&
         monitor_.adjacency({link, 0}).negotiated.families.has(family);
}

// A router may send no route to a neighbour that lists no family. Unless the scenario has routes,
// only the opening of that session is under test.
bool Markers::only_opens(SessionId neighbour) const {
  const std::optional<Open>& open = monitor_.wire().side(neighbour).open;
  return open && !open->multiprotocol().any() && lab_.scenario().steps_of<Announce>().empty();
}

Markers::Marker Markers::send_marker(SessionId sender, Family family) {
  Marker marker = next_marker(sender, monitor_.adjacency(sender), family);
  lab_.order({Signal::send, sender, {}, marker.update});
  return marker;
}

SessionId Markers::observer_session(std::size_t target) const {
  return lab_.testbed().display[target].to_observer.value_or(SessionId());
}

void Markers::send_into(std::size_t target, Family family, std::vector<Awaited>& awaited) {
  const Testbed& testbed = lab_.testbed();
  const SessionId to_observer = observer_session(target);
  std::map<std::size_t, SessionId, std::greater<>> by_last_input;
  for (const SessionId own : testbed.topology.sessions_of(target)) {
    const SessionId sender = own.twin();
    const std::size_t last = monitor_.wire().side(sender).last_input;
    if (own != to_observer && !testbed.on_target(sender) && carries(own.link, family) &&
        std::exchange(marked_[{sender, family}], last) != last) {
      by_last_input[last] = sender;
    }
  }

  std::size_t sent = 0;
  for (const auto& [last, sender] : by_last_input) {
    if (sent++ < max_markers_into_target) {
      awaited.push_back({send_marker(sender, family), sender, to_observer});
    }
  }
}

// Where the neighbour is a target too, this marker is also the one that goes into it.
void Markers::send_out_of(std::size_t target, Family family, std::vector<Awaited>& awaited) {
  const Testbed& testbed = lab_.testbed();
  const SessionId to_observer = observer_session(target);
  if (!carries(to_observer.link, family)) {
    waiter_.rule_out_crash();
    throw TargetFailure("session", testbed.topology.direction(to_observer),
                        fmt::format("the session with the observer does not carry {}", family));
  }

  const Marker marker = send_marker(to_observer.twin(), family);
  for (const SessionId own : testbed.topology.sessions_of(target)) {
    if (own == to_observer || !carries(own.link, family) || only_opens(own.twin())) {
      continue;
    }
    awaited.push_back({marker, to_observer.twin(), own});
    if (testbed.on_target(own.twin())) {
      awaited.push_back({marker, own, observer_session(testbed.topology.end(own.twin()).router)});
    }
  }
}

void Markers::await(const std::vector<Awaited>& awaited) {
  const WireState& wire = monitor_.wire();
  const Topology& topology = lab_.testbed().topology;
  for (const Awaited& each : awaited) {
    const auto over = [&] {
      const SeenRoute* seen = wire.route(each.on, each.marker.prefix);
      return (seen != nullptr && seen->update->attributes.has(each.marker.serial)) ||
             !wire.link(each.sender.link).established() || !wire.link(each.on.link).established();
    };
    waiter_.expect(over, topology.direction(each.on),
                   fmt::format("pass on the marker {} from {}", each.marker.prefix,
                               topology.router_at(each.sender).name),
                   "if a filter drops it, <markers> in the manifest chooses other prefixes");
  }
}

}  // namespace pathproof
