#include "harness/history/simplify.h"

#include "harness/history/plain_numbers.h"

namespace pathproof::explore {
namespace {

constexpr std::uint32_t unused_ases = 900;  // No history is drawn with those near this.
constexpr std::size_t most_parts = 8;
// Beyond this, each event's details are not worth a run of their own.
constexpr std::size_t most_detailed = 16;

std::size_t* neighbour_in(Event& event) {
  if (auto* change = std::get_if<RouteChange>(&event.what)) {
    return &change->from;
  }
  auto* change = std::get_if<SessionChange>(&event.what);
  return change != nullptr ? &change->with : nullptr;
}

void remove_neighbour(History& history, std::size_t gone) {
  std::vector<Neighbour>& neighbours = history.setup.neighbours;
  if (neighbours.size() == 1) {
    return;
  }
  neighbours.erase(neighbours.begin() + static_cast<std::ptrdiff_t>(gone));

  std::vector<Event> kept;
  for (Event& event : history.events) {
    std::size_t* neighbour = neighbour_in(event);
    if (neighbour != nullptr && *neighbour == gone) {
      continue;
    }
    if (neighbour != nullptr && *neighbour > gone) {
      --*neighbour;
    }
    kept.push_back(std::move(event));
  }
  history.events = std::move(kept);
}

std::vector<Edit> fewer_lanes(const History& history) {
  std::set<std::uint32_t> all;
  std::ranges::transform(history.events, std::inserter(all, all.end()), &Event::lane);
  all.erase(every_lane);

  std::vector<Edit> edits;
  const std::vector lanes(all.begin(), all.end());
  const std::size_t size = (lanes.size() + 3) / 4;
  for (std::size_t at = 0; lanes.size() > 1 && at < lanes.size(); at += size) {
    const std::uint32_t first = lanes[at];
    const std::uint32_t last = lanes[std::min(at + size, lanes.size()) - 1];
    edits.emplace_back([=](History& edited) {
      std::erase_if(edited.events,
                    [&](const Event& event) { return event.lane >= first && event.lane <= last; });
    });
  }
  return edits;
}

std::vector<Edit> without_events(const History& history, std::size_t size) {
  std::vector<Edit> edits;
  for (std::size_t at = 0; at < history.events.size(); at += size) {
    const auto end = static_cast<std::ptrdiff_t>(std::min(at + size, history.events.size()));
    edits.emplace_back([=](History& edited) {
      edited.events.erase(edited.events.begin() + static_cast<std::ptrdiff_t>(at),
                          edited.events.begin() + end);
    });
  }
  return edits;
}

std::vector<Edit> fewer_parts(const History& history) {
  const std::size_t count = history.events.size();
  return count > most_parts ? without_events(history, (count + most_parts - 1) / most_parts)
                            : std::vector<Edit>();
}

std::vector<Edit> fewer_events(const History& history) {
  constexpr std::size_t most_runs = 48;
  return without_events(history, history.events.size() / most_runs + 1);
}

std::vector<Edit> fewer_neighbours(const History& history) {
  std::vector<Edit> edits;
  edits.reserve(history.setup.neighbours.size());
  for (std::size_t i = 0; i < history.setup.neighbours.size(); ++i) {
    edits.emplace_back([=](History& edited) { remove_neighbour(edited, i); });
  }
  return edits;
}

Offer bare(const Offer& offer) {
  return {.beyond = offer.beyond, .repeats = offer.repeats, .is_signed = offer.is_signed};
}

// What seldom matters, many things at a time.
std::vector<Edit> less_of_everything(const History& /*history*/) {
  return {[](History& history) {
            for (std::size_t i = history.setup.neighbours.size(); i-- > 1;) {
              if (std::ranges::none_of(history.events, [&](Event& event) {
                    return neighbour_in(event) != nullptr && *neighbour_in(event) == i;
                  })) {
                remove_neighbour(history, i);
              }
            }
          },
          [](History& history) {
            Setup& setup = history.setup;
            setup = {.as = setup.public_as(),
                     .validated = setup.validated,
                     .rejected = setup.rejected,
                     .may_drop_unsigned = setup.may_drop_unsigned,
                     .neighbours = setup.neighbours};
            for (Neighbour& each : setup.neighbours) {
              each = {each.kind, each.as, {each.capabilities.bgpsec}, {}, 1, false, each.rejected};
            }
          },
          [](History& history) {
            std::erase_if(history.events, [](const Event& event) {
              return std::holds_alternative<SessionChange>(event.what) ||
                     std::holds_alternative<CacheChange>(event.what);
            });
          },
          [](History& history) {
            for_each<RouteChange>(history.events, [](RouteChange& change) {
              change.offer = change.offer ? std::optional(bare(*change.offer)) : std::nullopt;
            });
          }};
}

std::vector<Edit> fewer_features(const History& history) {
  std::vector<Edit> edits{[](History& edited) { edited.setup.encodings.clear(); },
                          [](History& edited) { edited.setup.roles = false; },
                          [](History& edited) { edited.setup.rejects_as_sets = false; },
                          [](History& edited) {
                            edited.setup.as = edited.setup.public_as();
                            edited.setup.confederation.reset();
                          }};
  for (const VerdictKind kind : history.setup.validated) {
    edits.emplace_back([=](History& edited) { edited.setup.validated.erase(kind); });
    edits.emplace_back([=](History& edited) { edited.setup.rejected.erase(kind); });
  }
  edits.emplace_back([](History& edited) {
    for_each<RpkiEdit>(edited.events, [](RpkiEdit& edit) {
      if (auto* roa = std::get_if<Roa>(&edit.record); roa != nullptr && roa->as == as_zero) {
        roa->as = Asn{unused_ases - 1};
      }
    });
  });
  for (const Change change : history.setup.encodings) {
    edits.emplace_back([=](History& edited) { edited.setup.encodings.erase(change); });
  }
  return edits;
}

// A neighbour that turns external needs an AS of its own.
void make_customer(Neighbour& neighbour, std::size_t index) {
  if (neighbour.internal()) {
    neighbour.as = Asn{static_cast<std::uint32_t>(unused_ases + index)};
  }
  neighbour.kind = Kind::customer;
}

std::vector<Edit> plainer_neighbours(const History& history) {
  std::vector<Edit> edits;
  for (std::size_t i = 0; i < history.setup.neighbours.size(); ++i) {
    const auto add = [&](auto change) {
      edits.emplace_back([=](History& edited) { change(edited.setup.neighbours[i]); });
    };
    add([=](Neighbour& each) { make_customer(each, i); });
    add([](Neighbour& each) { each.kind = each.above_or_beside() ? Kind::provider : each.kind; });
    add([](Neighbour& each) { each.kind = each.internal() ? Kind::ibgp : each.kind; });
    add([](Neighbour& each) { each.migration.reset(); });
    add([](Neighbour& each) { each.prepend = 1; });
    add([](Neighbour& each) { each.graceful_restart = false; });
    add([](Neighbour& each) { each.rejects_at_egress = false; });
    add([](Neighbour& each) { each.capabilities.four_octet = true; });
    for (const VerdictKind kind : history.setup.neighbours[i].rejected) {
      add([=](Neighbour& each) { each.rejected.erase(kind); });
    }
  }
  return edits;
}

void add_plainer_offers(const Offer& offer, const auto& add) {
  add([](Offer& each) { each.is_signed = false; });
  add([](Offer& each) { each.repeats = 1; });
  add([](Offer& each) { each.ends_in_set = false; });
  add([](Offer& each) { each.flaw = Flaw::none; });
  add([](Offer& each) { each.key.clear(); });
  add([](Offer& each) { each.otc.reset(); });
  add([](Offer& each) { each.community = 0; });
  add([](Offer& each) { each.well_known.reset(); });
  add([](Offer& each) { each.local_pref = default_local_pref; });
  add([](Offer& each) { each.extra = Extra::none; });
  add([](Offer& each) {
    each.extra = each.extra == Extra::large_aggregator ? Extra::aggregator : each.extra;
  });
  add([](Offer& each) { each.repeats = std::min<std::uint8_t>(each.repeats, 2); });
  for (std::size_t hop = 0; hop < offer.beyond.size(); ++hop) {
    add([=](Offer& each) { each.beyond.at(hop).pcount = 1; });
  }
}

std::vector<Edit> plainer_events(const History& history) {
  std::vector<Edit> edits;
  for (std::size_t i = 0; i < std::min(history.events.size(), most_detailed); ++i) {
    const auto& what = history.events[i].what;
    if (const auto* change = std::get_if<RouteChange>(&what); change != nullptr && change->offer) {
      add_plainer_offers(*change->offer, [&](auto edit) {
        edits.emplace_back(
            [=](History& edited) { edit(*std::get<RouteChange>(edited.events[i].what).offer); });
      });
    } else if (std::holds_alternative<CacheChange>(what)) {
      edits.emplace_back([=](History& edited) { edited.events[i].what = CacheChange::reset; });
    } else if (const auto* session = std::get_if<SessionChange>(&what);
               session != nullptr && session->step == SessionStep::close) {
      edits.emplace_back([=](History& edited) {
        std::get<SessionChange>(edited.events[i].what).step = SessionStep::cease;
      });
    }
  }
  return edits;
}

void remove_prepends(History& history) {
  for_each<RouteChange>(history.events, [](RouteChange& change) {
    if (change.offer) {
      change.offer->repeats = 1;
      for (SecurePathSegment& hop : change.offer->beyond) {
        hop.pcount = std::min<std::uint8_t>(hop.pcount, 1);
      }
    }
  });
}

// An AS, or prepending, goes from every path at once, so that paths that were the same stay so.
std::vector<Edit> shorter_lists(const History& history) {
  std::set<Asn> hops;
  std::set<Asn> providers;
  const auto detailed =
      std::span(history.events).first(std::min(history.events.size(), most_detailed));
  for_each<RouteChange>(detailed, [&](const RouteChange& change) {
    std::ranges::transform(change.offer.value_or(Offer()).beyond, std::inserter(hops, hops.end()),
                           &SecurePathSegment::as);
  });
  for_each<RpkiEdit>(detailed, [&](const RpkiEdit& edit) {
    if (const auto* aspa = std::get_if<Aspa>(&edit.record)) {
      providers.insert(aspa->providers.begin(), aspa->providers.end());
    }
  });

  std::vector<Edit> edits{remove_prepends};
  edits.reserve(1 + hops.size() + providers.size());
  for (const Asn as : hops) {
    edits.emplace_back([=](History& edited) {
      for_each<RouteChange>(edited.events, [&](RouteChange& change) {
        if (change.offer) {
          std::erase_if(change.offer->beyond, [&](const auto& hop) { return hop.as == as; });
        }
      });
    });
  }
  for (const Asn as : providers) {
    edits.emplace_back([=](History& edited) {
      for_each<RpkiEdit>(edited.events, [&](RpkiEdit& edit) {
        auto* aspa = std::get_if<Aspa>(&edit.record);
        if (aspa != nullptr && std::erase(aspa->providers, as) > 0 && aspa->providers.empty()) {
          aspa->providers = {as_zero};
        }
      });
    });
  }
  return edits;
}

std::vector<Edit> records_from_the_start(const History& history) {
  std::vector<Edit> edits;
  for (std::size_t i = 0; i < std::min(history.events.size(), most_detailed); ++i) {
    if (history.events[i].round > 0 && std::holds_alternative<RpkiEdit>(history.events[i].what)) {
      edits.emplace_back([=](History& edited) { edited.events[i].round = 0; });
    }
  }
  return edits;
}

// The history is no shorter for these, but it has one feature less.
std::vector<Edit> commoner_forms(const History& history) {
  std::vector<Edit> edits{[](History& edited) {
    for_each<RouteChange>(edited.events, [&](RouteChange& change) {
      if (change.offer && change.offer->beyond.empty() &&
          edited.setup.neighbours[change.from].internal()) {
        change.offer->beyond = {{Asn{unused_ases - 2}}};
      }
    });
  }};
  for_each<SessionChange>(history.events, [&](const SessionChange& change) {
    if (change.step == SessionStep::reopen) {
      edits.emplace_back([=](History& edited) {
        edited.setup.neighbours[change.with].capabilities = change.capabilities;
      });
    }
  });
  return edits;
}

// These seldom depend on one another, so one round of trials serves them all. Hops are taken away
// last, as other edits go by their places.
std::vector<Edit> fewer_details(const History& history) {
  std::vector<Edit> edits;
  for (const auto kind : {shorter_lists, fewer_features, plainer_neighbours, records_from_the_start,
                          plainer_events}) {
    std::ranges::move(kind(history), std::back_inserter(edits));
  }
  return edits;
}

// A change of the RPKI that is missed shows in a route that was there, and in one that comes later.
// With the routes first where that will do, the one fault has one form.
std::vector<Edit> routes_first(const History& /*history*/) {
  return {[](History& history) {
    const std::uint32_t last = history.rounds();
    for (Event& event : history.events) {
      if (event.round > 0 && !std::holds_alternative<RouteChange>(event.what)) {
        event.round += last;
      }
    }
  }};
}

}  // namespace

const std::vector<Simplification>& simplifications() {
  static const std::vector<Simplification> all{{fewer_lanes},
                                               {less_of_everything},
                                               {fewer_parts},
                                               {fewer_events},
                                               {fewer_neighbours},
                                               {fewer_details},
                                               {commoner_forms},
                                               {routes_first, false},
                                               {plainer_prefixes, true, true},
                                               {plainer_ases, true, true}};
  return all;
}

}  // namespace pathproof::explore
