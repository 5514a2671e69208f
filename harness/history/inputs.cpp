#include "harness/history/inputs.h"

namespace pathproof::explore {

Inputs::Inputs(const Setup& setup) : up(setup.neighbours.size(), true) {
  for (const Neighbour& neighbour : setup.neighbours) {
    if (neighbour.graceful_restart) {
      retained.try_emplace(capabilities.size());
    }
    capabilities.push_back(neighbour.capabilities);
  }
}

Inputs::Inputs(const History& history) : Inputs(history.setup) {
  for (const Event& event : history.events) {
    apply(event);
  }
}

bool Inputs::apply(const Event& event) {
  return std::visit(
      [this](const auto& what) {
        if constexpr (std::same_as<decltype(what), const CacheChange&>) {
          return true;
        } else {
          return this->take(what);
        }
      },
      event.what);
}

// To send a route again unchanged is an event too.
bool Inputs::take(const RouteChange& change) {
  auto& routes = offers[change.prefix];
  if (change.offer) {
    routes[change.from] = *change.offer;
    return true;
  }
  return routes.erase(change.from) > 0;
}

bool Inputs::take(const RpkiEdit& edit) {
  if (const auto* roa = std::get_if<Roa>(&edit.record)) {
    return edit.announce ? roas.insert(*roa).second : roas.erase(*roa) > 0;
  }
  if (const auto* key = std::get_if<KeyName>(&edit.record)) {
    return edit.announce ? unpublished_keys.erase(*key) > 0 : unpublished_keys.insert(*key).second;
  }

  const Aspa& aspa = std::get<Aspa>(edit.record);
  return edit.announce ? std::exchange(aspas[aspa.customer.as], aspa.providers) != aspa.providers
                       : aspas.erase(aspa.customer.as) > 0;
}

bool Inputs::take(const SessionChange& change) {
  if (up.at(change.with) == (change.step == SessionStep::up)) {
    return false;
  }
  if (const auto kept = retained.find(change.with); kept != retained.end()) {
    kept->second.clear();
    for (const Prefix& prefix : prefixes_from(change.with)) {
      if (change.step == SessionStep::close) {
        kept->second[prefix] = *offer(change.with, prefix);
      }
    }
  }
  if (change.step != SessionStep::reopen) {
    up[change.with] = change.step == SessionStep::up || change.step == SessionStep::refresh;
    return true;
  }

  if (std::exchange(capabilities[change.with], change.capabilities) == change.capabilities) {
    return false;
  }
  for (auto& [prefix, routes] : offers) {
    routes.erase(change.with);
  }
  return true;
}

const Offer* Inputs::offer(std::size_t from, const Prefix& prefix) const {
  const auto routes = offers.find(prefix);
  return routes != offers.end() && routes->second.contains(from) ? &routes->second.at(from)
                                                                 : nullptr;
}

const Offer* Inputs::held(std::size_t from, const Prefix& prefix) const {
  if (up.at(from)) {
    return offer(from, prefix);
  }
  const auto kept = retained.find(from);
  return kept != retained.end() && kept->second.contains(prefix) ? &kept->second.at(prefix)
                                                                 : nullptr;
}

std::vector<Prefix> Inputs::prefixes_from(std::size_t neighbour) const {
  std::vector<Prefix> prefixes;
  for (const auto& [prefix, routes] : offers) {
    if (routes.contains(neighbour)) {
      prefixes.push_back(prefix);
    }
  }
  return prefixes;
}

History shortcut_of(const History& history) {
  const Inputs inputs(history);
  History shortcut{history.setup, {}};
  std::uint32_t round = 0;
  const auto add = [&](auto what) { shortcut.events.push_back({round, every_lane, what}); };

  for (const Roa& roa : inputs.roas) {
    add(RpkiEdit{true, roa});
  }
  for (const auto& [customer, providers] : inputs.aspas) {
    add(RpkiEdit{true, Aspa{{customer, {}}, providers}});
  }
  for (const KeyName& key : inputs.unpublished_keys) {
    add(RpkiEdit{false, key});
  }

  for (std::size_t each = 0; each < inputs.up.size(); ++each) {
    shortcut.setup.neighbours[each].capabilities = inputs.capabilities[each];
    if (inputs.up[each]) {
      continue;
    }
    const auto kept = inputs.retained.find(each);
    if (kept != inputs.retained.end()) {
      ++round;
      for (const auto& [prefix, offer] : kept->second) {
        add(RouteChange{each, prefix, offer});
      }
    }
    ++round;
    add(SessionChange{each,
                      kept != inputs.retained.end() ? SessionStep::close : SessionStep::cease});
  }

  // One neighbour at a time: the copy is the yardstick, so no two routes may race in it.
  for (std::size_t from = 0; from < inputs.up.size(); ++from) {
    ++round;
    for (const Prefix& prefix : inputs.prefixes_from(from)) {
      add(RouteChange{from, prefix, *inputs.offer(from, prefix)});
    }
  }
  return shortcut;
}

}  // namespace pathproof::explore
