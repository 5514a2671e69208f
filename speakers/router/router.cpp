#include "speakers/router/router.h"

namespace pathproof {

Router::Router(const RouterContext& context, RouterConfig config)
    : behaviour_(context.behaviour), config_(std::move(config)), policy_(context, config_) {
  const Session::Handlers handlers{
      [this](Session& session) { on_established(session); },
      [this](Session& session, ByteView message) { on_update(session, message); },
      [this](Session& session) { on_lost(session); }};
  for (const SessionConfig& each : config_.sessions) {
    neighbours_[each.id].session =
        std::make_unique<Session>(context, each, config_.identifier, handlers);
  }
}

void Router::originate(SessionId to, const Prefix& prefix) {
  Neighbour& neighbour = neighbours_.at(to);
  neighbour.stand_ins.erase(prefix);
  neighbour.originated.insert(prefix);

  Destination& destination = rib_[prefix];
  if (destination.best && destination.best->from == nullptr) {
    update_neighbour(prefix, destination, neighbour);
  } else {
    replace(prefix, nullptr, std::make_shared<Route>());
  }
}

void Router::advertise(SessionId to, const Prefix& prefix, Bytes update) {
  Neighbour& neighbour = neighbours_.at(to);
  neighbour.stand_ins[prefix] = std::move(update);
  if (neighbour.session->established()) {
    neighbour.session->send(neighbour.stand_ins[prefix]);
  }
}

void Router::retract(SessionId to, const Prefix& prefix) {
  Neighbour& neighbour = neighbours_.at(to);
  Destination& destination = rib_[prefix];
  neighbour.originated.erase(prefix);
  if (neighbour.stand_ins.erase(prefix) > 0 && neighbour.session->established()) {
    destination.advertised_to.push_back(neighbour.session.get());
  }

  if (std::ranges::none_of(
          neighbours_, [&](const auto& each) { return each.second.originated.contains(prefix); })) {
    std::erase_if(destination.routes, [](const auto& route) { return route->from == nullptr; });
    decide(prefix, destination);
  }
  update_neighbour(prefix, destination, neighbour);
}

void Router::revalidate() {
  for (auto& [prefix, destination] : rib_) {
    bool changed = false;
    for (const auto& route : destination.routes) {
      if (route->from != nullptr) {
        const Verdicts before = route->verdicts;
        policy_.judge(prefix, *route);
        changed = changed || route->verdicts != before;
      }
    }
    if (changed) {
      decide(prefix, destination);
    }
  }
}

void Router::on_established(Session& session) {
  Neighbour& neighbour = neighbours_.at(session.config().id);
  for (const auto& [prefix, update] : neighbour.stand_ins) {
    session.send(update);
  }
  for (auto& [prefix, destination] : rib_) {
    update_neighbour(prefix, destination, neighbour);
  }
}

void Router::on_update(Session& session, ByteView message) {
  Update update = behaviour_.decode(message, session.adjacency().dialect());
  std::erase_if(update.announced, [&](const Prefix& prefix) {
    return !session.adjacency().negotiated.families.has(prefix.family()) ||
           std::ranges::any_of(config_.ignored,
                               [&](const Prefix& range) { return range.covers(prefix); });
  });

  for (const Prefix& prefix : update.withdrawn) {
    replace(prefix, &session, nullptr);
  }
  if (update.announced.empty()) {
    return;
  }

  std::optional<Route> admitted = policy_.admit(update, session);
  for (const Prefix& prefix : update.announced) {
    std::shared_ptr<Route> route;
    if (admitted) {
      const bool last = &prefix == &update.announced.back();
      route = last ? std::make_shared<Route>(*std::exchange(admitted, {}))
                   : std::make_shared<Route>(*admitted);
      policy_.judge(prefix, *route);
    }
    const bool forgotten = route && route->rejected && !behaviour_.keeps_rejected_routes;
    replace(prefix, &session, forgotten ? nullptr : std::move(route));
  }
}

void Router::on_lost(Session& session) {
  for (auto next = rib_.begin(); next != rib_.end();) {
    auto& [prefix, destination] = *next++;
    std::erase(destination.advertised_to, &session);
    replace(Prefix(prefix), &session, nullptr);
  }
}

void Router::replace(const Prefix& prefix, const Session* from, std::shared_ptr<Route> route) {
  const auto entry = rib_.try_emplace(prefix).first;
  Destination& destination = entry->second;
  bool changed =
      std::erase_if(destination.routes, [&](const auto& old) { return old->from == from; }) > 0;
  if (route) {
    destination.routes.push_back(std::move(route));
    changed = true;
  }

  if (changed) {
    decide(prefix, destination);
  }
  if (destination.routes.empty()) {
    rib_.erase(entry);
  }
}

void Router::decide(const Prefix& prefix, Destination& destination) {
  std::shared_ptr<Route> best;
  for (const auto& route : destination.routes) {
    if (route->eligible() && (!best || preferred(*route, *best))) {
      best = route;
    }
  }

  const bool changed = std::exchange(destination.best, best) != best;
  for (auto& [id, neighbour] : neighbours_) {
    if (changed || neighbour.session->config().to_observer) {
      update_neighbour(prefix, destination, neighbour);
    }
  }
}

void Router::update_neighbour(const Prefix& prefix, Destination& destination,
                              Neighbour& neighbour) {
  Session& to = *neighbour.session;
  if (!to.established() || !to.adjacency().negotiated.families.has(prefix.family()) ||
      neighbour.stand_ins.contains(prefix)) {
    return;
  }

  const Route* best = destination.best.get();
  std::optional<Bytes> update;
  if (to.config().to_observer) {
    update = policy_.observation(prefix, best, destination.routes, to);
  } else if (best != nullptr && (best->from != nullptr || neighbour.originated.contains(prefix))) {
    update = policy_.advertisement(prefix, *best, to);
  }

  const bool was_advertised = std::erase(destination.advertised_to, &to) > 0;
  if (update) {
    destination.advertised_to.push_back(&to);
    to.send(*update);
  } else if (was_advertised) {
    to.send(encode_withdrawal(prefix));
  }
}

}  // namespace pathproof
