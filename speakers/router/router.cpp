#include "speakers/router/router.h"

#include <system_error>

#include "speakers/router/journal.h"
#include "speakers/wire/refresh.h"

namespace pathproof {

Router::Router(const RouterContext& context, RouterConfig config)
    : context_(context),
      behaviour_(context.behaviour),
      config_(std::move(config)),
      policy_(context, config_) {
  const Session::Handlers handlers{
      [this](Session& session) { on_established(session); },
      [this](Session& session, ByteView message) { on_update(session, message); },
      [this](Session& session) { on_lost(session); },
      [this](Session& session, ByteView message) { on_refresh(session, message); }};
  for (const SessionConfig& each : config_.sessions) {
    Neighbour& neighbour = neighbours_[each.id];
    neighbour.session = std::make_unique<Session>(context, each, config_.identifier, handlers);
    neighbour.queue = std::make_unique<UpdateQueue>(context, *neighbour.session);
    neighbour.restart_timer = std::make_unique<Timer>(context.loop);
  }
  listen();
}

// Sessions may share an address and a port.
void Router::listen() {
  std::map<Endpoint, std::map<Address, Session*>> expected;
  for (const SessionConfig& each : config_.sessions) {
    if (each.passive || each.listens) {
      expected[each.local][each.remote.address] = &session(each.id);
    }
  }

  for (const auto& [local, sessions] : expected) {
    const auto hand_over = [this, by_address = sessions](Descriptor socket) {
      const Address remote = remote_endpoint(socket.get()).address;
      if (const auto found = by_address.find(remote); found != by_address.end()) {
        found->second->offer(std::move(socket));
      } else if (context_.logging >= Logging::sessions) {
        fmt::print(stderr, "connection from {}: no neighbour has this address\n", remote);
      }
    };
    const SessionConfig& first = sessions.begin()->second->config();
    try {
      listeners_.push_back(std::make_unique<Listener>(
          context_.loop, listening_socket(first.netns, local), hand_over));
    } catch (const std::system_error& error) {
      // In a lab, a session that connects can do without: port 179 may need a privilege.
      if (first.passive || context_.reconnects) {
        throw;
      }
      fmt::print(stderr, "{}: {}\n", config_.name, error.what());
    }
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
    const auto own = std::make_shared<Route>();
    policy_.judge(prefix, *own);
    replace(prefix, nullptr, own);
  }
}

void Router::advertise(SessionId to, const Prefix& prefix, Bytes update) {
  Neighbour& neighbour = neighbours_.at(to);
  neighbour.stand_ins[prefix] = std::move(update);
  neighbour.queue->forget(prefix);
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
    if (judge_again(prefix, destination)) {
      decide(prefix, destination);
    }
  }

  for (auto& [id, neighbour] : neighbours_) {
    if (neighbour.session->config().peering.rejects_at_egress && behaviour_.revalidates_at_egress) {
      revalidate_at_egress(neighbour);
    }
    ask_for_refresh(*neighbour.session);
  }
}

bool Router::judge_again(const Prefix& prefix, Destination& destination) {
  bool changed = false;
  for (const auto& route : destination.routes) {
    const Verdicts before = route->verdicts;
    if (route->from == nullptr
            ? behaviour_.revalidates_own_routes
            : route->from->established() || behaviour_.revalidates_stale_routes) {
      policy_.judge_again(prefix, *route);
    }
    if (route->verdicts != before && route->from != nullptr) {
      log_received(*route->from, prefix, route->arrival());
    }
    changed = changed || route->verdicts != before;
  }
  return changed;
}

void Router::revalidate_at_egress(Neighbour& neighbour) {
  for (auto& [prefix, destination] : rib_) {
    const bool advertised =
        std::ranges::count(destination.advertised_to, neighbour.session.get()) > 0;
    if (neighbour.takes(prefix) &&
        update_for(prefix, destination, neighbour).has_value() != advertised) {
      update_neighbour(prefix, destination, neighbour);
    }
  }
}

void Router::on_established(Session& session) {
  Neighbour& neighbour = neighbours_.at(session.config().id);
  send_table(neighbour, both_families, Occasion::initial_update);
  end_restart(neighbour);
  for (const Bytes& message : behaviour_.after_initial_update(session.adjacency())) {
    session.send(message);
  }
}

void Router::on_refresh(Session& session, ByteView message) {
  send_table(neighbours_.at(session.config().id),
             behaviour_.families_to_resend(message, session.adjacency().negotiated),
             Occasion::refresh);
}

void Router::send_table(Neighbour& neighbour, Families families, Occasion occasion) {
  for (const auto& [prefix, update] : neighbour.stand_ins) {
    if (families.has(prefix.family())) {
      neighbour.session->send(update);
    }
  }
  for (auto& [prefix, destination] : rib_) {
    if (families.has(prefix.family())) {
      update_neighbour(prefix, destination, neighbour, occasion);
    }
  }
}

void Router::ask_for_refresh(Session& session) const {
  const Negotiated& agreed = session.adjacency().negotiated;
  for (const Family family : all_families) {
    if (session.established() && agreed.families.has(family) &&
        behaviour_.asks_for_refresh(agreed)) {
      session.send(encode_route_refresh(family));
    }
  }
}

void Router::on_update(Session& session, ByteView message) {
  Neighbour& from = neighbours_.at(session.config().id);
  Update update = behaviour_.decode(message, session.adjacency().dialect());
  std::erase_if(update.announced, [&](const Prefix& prefix) {
    return !session.adjacency().negotiated.carries(prefix) ||
           std::ranges::any_of(config_.ignored,
                               [&](const Prefix& range) { return range.covers(prefix); });
  });

  if (update.end_of_rib) {
    remove_stale(from, *update.end_of_rib);
  }
  for (const Prefix& prefix : update.withdrawn) {
    receive(from, prefix, {Fate::withdrawn, update.attributes}, nullptr);
  }
  if (update.announced.empty()) {
    return;
  }

  std::optional<Route> admitted = policy_.admit(update, session);
  if (admitted && behaviour_.keeps_messages) {
    admitted->message.assign(message.begin(), message.end());
  }
  for (const Prefix& prefix : update.announced) {
    if (!admitted) {
      receive(from, prefix, {Fate::discarded, update.attributes}, nullptr);
      continue;
    }
    const bool last = &prefix == &update.announced.back();
    const auto route = last ? std::make_shared<Route>(*std::exchange(admitted, {}))
                            : std::make_shared<Route>(*admitted);
    if (const Route* earlier = held_route(prefix, session)) {
      policy_.judge_replacement(prefix, *route, *earlier);
    } else {
      policy_.judge(prefix, *route);
    }
    const bool forgotten = route->rejected && !behaviour_.keeps_rejected_routes;
    receive(from, prefix, route->arrival(), forgotten ? nullptr : route);
  }
}

void Router::receive(Neighbour& from, const Prefix& prefix, const Arrival& arrival,
                     std::shared_ptr<Route> route) {
  Session& session = *from.session;
  log_received(session, prefix, arrival);
  from.phases.erase(prefix);
  from.stale.erase(prefix);
  const std::vector<Phase> phases = behaviour_.schedule(arrival);
  if (phases.empty()) {
    replace(prefix, &session, std::move(route));
    return;
  }

  // A phase may accept what the rules leave nothing of. It gets the path that is known, unsigned.
  const bool kept = route != nullptr;
  if (!kept) {
    route = std::make_shared<Route>(Route{.from = &session});
    AsPath& path = route->attributes.as_path.emplace(arrival.attributes.path());
    path.prepend(session.adjacency().negotiated.peer_as, path.segments.empty() ? 1 : 0);
  }
  for (const Phase& phase : phases) {
    const auto begin = [=, this, &session] {
      treat(session, prefix, route, kept, phase.treatment);
    };
    phase.after == Duration()
        ? begin()
        : from.phases.emplace(prefix, context_.loop)->second.after(phase.after, begin);
  }
}

void Router::treat(Session& from, const Prefix& prefix, const std::shared_ptr<Route>& route,
                   bool kept, Treatment treatment) {
  if (treatment == Treatment::session_reset) {
    from.refuse(SessionError(notify::malformed_attribute_list, to_string(prefix)));
    return;
  }
  route->treatment = treatment;
  policy_.judge(prefix, *route);
  replace(prefix, &from, kept || treatment == Treatment::accepted ? route : nullptr);
}

void Router::log_received(const Session& from, const Prefix& prefix, const Arrival& arrival) const {
  if (context_.logging == Logging::routes) {
    fmt::print(stderr, "from {}: {} {}\n", from.config().neighbour, prefix, describe(arrival));
  }
}

void Router::on_lost(Session& session) {
  Neighbour& neighbour = neighbours_.at(session.config().id);
  neighbour.phases.clear();
  neighbour.queue->clear();

  // A route that is still stale from the restart before goes now.
  const Families retained = await_restart(neighbour);
  const std::set<Prefix> stale_before = std::exchange(neighbour.stale, {});
  for (auto next = rib_.begin(); next != rib_.end();) {
    auto& [prefix, destination] = *next++;
    std::erase(destination.advertised_to, &session);
    if (retained.has(prefix.family()) && !prefix.multicast && !stale_before.contains(prefix)) {
      neighbour.stale.insert(prefix);
    } else {
      replace(Prefix(prefix), &session, nullptr);
    }
  }
}

const Route* Router::held_route(const Prefix& prefix, const Session& from) const {
  const auto entry = rib_.find(prefix);
  if (entry == rib_.end()) {
    return nullptr;
  }
  const auto& routes = entry->second.routes;
  const auto found = std::ranges::find(routes, &from, &Route::from);
  return found == routes.end() ? nullptr : found->get();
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
    if (route->eligible() && (!best || behaviour_.prefers(*route, *best))) {
      best = route;
    }
  }

  const std::shared_ptr<Route> before = std::exchange(destination.best, best);
  const bool changed =
      before != best && (!before || !best || behaviour_.readvertises(*before, *best));
  for (auto& [id, neighbour] : neighbours_) {
    if (changed || neighbour.session->config().to_observer) {
      update_neighbour(prefix, destination, neighbour);
    }
  }
}

bool Router::Neighbour::takes(const Prefix& prefix) const {
  return session->established() && session->adjacency().negotiated.carries(prefix) &&
         !stand_ins.contains(prefix);
}

std::optional<Bytes> Router::update_for(const Prefix& prefix, const Destination& destination,
                                        const Neighbour& neighbour, Occasion occasion) const {
  const Session& to = *neighbour.session;
  const Route* best = destination.best.get();
  if (to.config().to_observer) {
    return policy_.observation(prefix, best, destination.routes, to);
  }
  if (best != nullptr && (best->from != nullptr || neighbour.originated.contains(prefix))) {
    return policy_.advertisement(prefix, *best, to, occasion);
  }
  return std::nullopt;
}

void Router::update_neighbour(const Prefix& prefix, Destination& destination, Neighbour& neighbour,
                              Occasion occasion) {
  if (!neighbour.takes(prefix)) {
    return;
  }

  Session& to = *neighbour.session;
  std::optional<Bytes> update = update_for(prefix, destination, neighbour, occasion);
  if (update && update->empty()) {
    return;
  }
  const bool was_advertised = std::erase(destination.advertised_to, &to) > 0;
  if (update) {
    destination.advertised_to.push_back(&to);
  } else if (!was_advertised && !behaviour_.withdraws_unadvertised) {
    return;
  }
  if (context_.logging == Logging::routes) {
    fmt::print(stderr, "to {}: {} {}\n", to.config().neighbour, prefix,
               update ? describe(decode_update(*update, to.adjacency().dialect()).attributes)
                      : "withdrawn");
  }
  neighbour.queue->add(prefix, update ? std::move(*update) : encode_withdrawal(prefix));
}

}  // namespace pathproof
