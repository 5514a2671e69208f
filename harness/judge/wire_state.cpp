#include "harness/judge/wire_state.h"

#include "harness/scenario/scenario.h"
#include "speakers/rules/negotiation.h"
#include "speakers/wire/refresh.h"

namespace pathproof {

bool carries_only_markers(const Update& update, const MarkerRanges& markers) {
  const auto is_marker = [&](const Prefix& prefix) { return markers.cover(prefix); };
  return !(update.announced.empty() && update.withdrawn.empty()) &&
         std::ranges::all_of(update.announced, is_marker) &&
         std::ranges::all_of(update.withdrawn, is_marker);
}

bool extends_path_of(const Update& longer, const Update& shorter) {
  const std::vector<Asn> whole = longer.attributes.path().without_confederation().flattened();
  const std::vector<Asn> end = shorter.attributes.path().without_confederation().flattened();
  return end.size() <= whole.size() && std::equal(end.rbegin(), end.rend(), whole.rbegin());
}

bool LinkState::established() const {
  return connected && std::ranges::all_of(sides, [](const Side& side) {
           return side.open && side.keepalive && !side.notification;
         });
}

void WireState::take(std::size_t event, const Topology& topology,
                     const std::function<void(const ObservedMessage&)>& on_message) {
  const Event& seen = trace_.events().at(event);
  const Connection& connection = trace_.connection_of(seen);
  if (!connection.link) {
    changes_ += clients_[connection.names[0]].take(trace_, event) ? 1 : 0;
    return;
  }

  LinkState& link = links_.at(*connection.link);
  const bool was_established = link.established();
  if (seen.kind == EventKind::opened) {
    link = {.connected = true, .lost_at = link.lost_at, .notified = link.notified};
  } else if (seen.kind == EventKind::closed) {
    link.connected = false;
    link.closed_by = seen.from;
    link.sides[0].routes.clear();
    link.sides[1].routes.clear();
  } else {
    take_bgp(event, {*connection.link, seen.from}, topology, on_message);
  }

  if (link.established() != was_established) {
    link.lost_at = was_established ? event : link.lost_at;
    if (link.lost_at) {
      unsteady_.insert(*connection.link);
    } else {
      unsteady_.erase(*connection.link);
    }
    ++changes_;
  }
}

void WireState::take_bgp(std::size_t index, SessionId sender, const Topology& topology,
                         const std::function<void(const ObservedMessage&)>& on_message) {
  ObservedMessage observed{index, sender, nullptr, {}};
  std::shared_ptr<const Update> update;
  try {
    update = take_message(index, sender, topology.end(sender).peering.external());
    observed.update = update.get();
  } catch (const WireError& error) {
    observed.flaw = error.what();
    ++changes_;
  }

  if (!observed.flaw.empty() || (update && !carries_only_markers(*update, markers_))) {
    links_[sender.link].sides.at(sender.end).last_input = index;
  }
  on_message(observed);
}

std::shared_ptr<const Update> WireState::take_message(std::size_t index, SessionId sender,
                                                      bool external) {
  const ByteView message = trace_.events()[index].data;
  Side& side = links_[sender.link].sides.at(sender.end);
  const std::optional<Negotiated> agreed = negotiated(sender);
  if (framed_size(message, agreed ? agreed->max_send_size : max_message_size) != message.size()) {
    throw WireError("the octets are not one whole message");
  }

  const MessageType type = type_of(message);
  if (type == MessageType::open && !side.open) {
    side.open = decode_open(message);
    side.open_event = index;
  } else if (type == MessageType::notification) {
    side.notification = decode_notification(message);
    side.notification_event = index;
    changes_ += std::exchange(links_[sender.link].notified, true) ? 0 : 1;
  } else if (type == MessageType::keepalive && side.open) {
    side.keepalive = true;
  } else if (type == MessageType::open || !agreed || !side.keepalive) {
    throw WireError(fmt::format("{} out of turn", type));
  } else if (type == MessageType::route_refresh) {
    side.refreshes[decode_route_refresh(message)] = index;
    side.last_input = index;
    ++changes_;
  } else if (type == MessageType::update) {
    auto update = std::make_shared<const Update>(
        decode_update(message, {.profile = profile_,
                                .four_octet = agreed->four_octet,
                                .external = external,
                                .multicast = agreed->multicast.any()}));
    take_update(update, index, sender);
    return update;
  }
  return nullptr;
}

// A malformed announcement stands too: it is what the sender sent.
void WireState::take_update(const std::shared_ptr<const Update>& update, std::size_t index,
                            SessionId sender) {
  Side& side = links_[sender.link].sides.at(sender.end);
  const auto note = [&](const Prefix& prefix, std::shared_ptr<const Update> route, bool repeat) {
    if (!markers_.cover(prefix)) {
      history_[prefix].push_back({index, sender, std::move(route), repeat});
      changes_ += repeat ? 0 : 1;
    }
  };

  if (update->end_of_rib) {
    side.ends_of_rib.emplace(*update->end_of_rib, index);
  }
  for (const Prefix& prefix : update->withdrawn) {
    if (side.routes.erase(prefix) > 0) {
      side.withdrawn[prefix] = index;
      note(prefix, nullptr, false);
    }
  }
  for (const Prefix& prefix : update->announced) {
    const SeenRoute before = std::exchange(side.routes[prefix], {update, index});
    note(prefix, update,
         before.update && !before.update->malformed && !update->malformed &&
             before.update->attributes == update->attributes);
  }
}

const SeenRoute* WireState::route(SessionId sender, const Prefix& prefix) const {
  const auto& routes = side(sender).routes;
  const auto found = routes.find(prefix);
  return found == routes.end() ? nullptr : &found->second;
}

std::span<const RouteEvent> WireState::history(const Prefix& prefix) const {
  const auto found = history_.find(prefix);
  return found == history_.end() ? std::span<const RouteEvent>() : found->second;
}

RtrState WireState::rtr(const std::string& router) const {
  const auto found = clients_.find(router);
  return found == clients_.end() ? RtrState() : found->second;
}

std::optional<Negotiated> WireState::negotiated(SessionId id) const {
  const std::optional<Open>& sent = side(id).open;
  const std::optional<Open>& received = side(id.twin()).open;
  return sent && received ? std::optional(negotiate(*sent, *received, profile_)) : std::nullopt;
}

}  // namespace pathproof
