#include "harness/history/repair.h"

namespace pathproof::explore {
namespace {

bool allows_flaw(const Offer& offer, const Setup& setup, std::size_t from) {
  const Neighbour& neighbour = setup.neighbours[from];
  const SecurePath path = segments_of(setup, from, offer);
  const bool names_origin = offer.is_signed && !offer.beyond.empty() &&
                            std::ranges::count(path, path.back().as, &SecurePathSegment::as) == 1;
  switch (offer.flaw) {
    case Flaw::oldest_signature:
      return names_origin;
    case Flaw::raised_pcount:
      return names_origin && path.back().pcount > 1;
    case Flaw::newest_signature:
      return offer.is_signed && neighbour.external();
    case Flaw::missing_signature:
      return offer.is_signed && neighbour.external() && path.size() > 1;
    case Flaw::zero_pcount:
      return offer.is_signed && neighbour.external() && neighbour.kind != Kind::route_server;
    default:
      return true;
  }
}

// RFC 6811 and RFC 7947 leave open what becomes of an empty path in a confederation or a route
// server.
bool allows_empty_tail(const Setup& setup, const Neighbour& neighbour) {
  return neighbour.external() ? neighbour.kind != Kind::route_server
                              : !setup.confederation && !setup.has(Kind::rs_client);
}

bool repair_offer(Offer& offer, const Setup& setup, std::size_t from, Capabilities capabilities) {
  const Neighbour& neighbour = setup.neighbours[from];
  SecurePath& beyond = offer.beyond;
  std::erase_if(beyond, [&](const SecurePathSegment& hop) {
    return hop.as == neighbour.as ||
           (hop.confed() && (neighbour.external() || !setup.confederation));
  });
  if (std::ranges::all_of(beyond, &SecurePathSegment::confed)) {
    beyond.clear();
  }

  offer.is_signed &= capabilities.bgpsec && (neighbour.external() || !beyond.empty());
  if (!offer.is_signed && !beyond.empty()) {
    beyond.back().pcount = std::max<std::uint8_t>(beyond.back().pcount, 1);
    std::erase_if(beyond, [](const SecurePathSegment& hop) { return hop.pcount == 0; });
  }
  const auto outside = std::ranges::find(beyond, false, &SecurePathSegment::confed);
  for (auto hop = beyond.begin(); hop != beyond.end(); ++hop) {
    if (hop < outside || (hop->pcount == 0 && (hop == outside || hop + 1 == beyond.end()))) {
      hop->pcount = 1;
    }
  }
  offer.ends_in_set &= !offer.is_signed && beyond.end() - outside > 1;

  if (!allows_flaw(offer, setup, from)) {
    offer.flaw = Flaw::none;
  }
  if (!offer.is_signed || !neighbour.external()) {
    offer.key.clear();
  }
  if (!setup.roles) {
    offer.otc.reset();
  }
  if (!neighbour.internal()) {
    offer.local_pref = default_local_pref;
  }
  if (offer.flaw == Flaw::undefined_origin ||
      (offer.extra == Extra::reflected && !neighbour.internal())) {
    offer.extra = Extra::none;
  }
  return !beyond.empty() || allows_empty_tail(setup, neighbour);
}

// The records at the start are a list, in which each stands once.
void fold_first_round(History& history) {
  History start = shortcut_of(history.until(0));
  if (start.events.size() != history.round(0).size()) {
    std::erase_if(history.events, [](const Event& event) { return event.round == 0; });
    history.events.insert(history.events.begin(), start.events.begin(), start.events.end());
  }
}

// A scenario has only the keys that sign something, and only the families of its routes.
void drop_unused(History& history) {
  std::set<KeyName> keys;
  Families families;
  for_each<RouteChange>(history.events, [&](const RouteChange& change) {
    families.add(change.prefix.family());
    if (change.offer && change.offer->is_signed) {
      std::ranges::copy(keys_of(history.setup, change.from, *change.offer),
                        std::inserter(keys, keys.end()));
    }
  });

  std::erase_if(history.events, [&](const Event& event) {
    if (const auto* change = std::get_if<SessionChange>(&event.what)) {
      return change->step == SessionStep::refresh && !families.has(change->family);
    }
    const auto* edit = std::get_if<RpkiEdit>(&event.what);
    const auto* key = edit != nullptr ? std::get_if<KeyName>(&edit->record) : nullptr;
    return key != nullptr && !keys.contains(*key);
  });
}

}  // namespace

void repair(Capabilities& capabilities, const Setup& setup, std::size_t neighbour) {
  const Neighbour& other = setup.neighbours.at(neighbour);
  const auto small = [](Asn as) { return !needs_four_octets(as); };
  // AS4_PATH has no place for a large Member-AS (RFC 6793 §3).
  const bool sees_large_member =
      !other.external() &&
      (!small(setup.as) || std::ranges::any_of(setup.neighbours, [&](const Neighbour& each) {
        return each.kind == Kind::member && !small(each.as);
      }));
  capabilities.four_octet |= !small(other.as) || sees_large_member;
  capabilities.bgpsec &= capabilities.four_octet && setup.validated.contains(VerdictKind::bgpsec);
}

void repair(Setup& setup) {
  const auto unvalidated = [&](VerdictKind kind) { return !setup.validated.contains(kind); };
  std::erase_if(setup.rejected, unvalidated);

  for (std::size_t i = 0; i < setup.neighbours.size(); ++i) {
    Neighbour& neighbour = setup.neighbours[i];
    if (neighbour.kind == Kind::member && !setup.confederation) {
      neighbour.kind = Kind::ibgp;
    }
    if (neighbour.internal()) {
      neighbour.as = setup.as;
    }
    if (!neighbour.external() || neighbour.kind == Kind::rs_client) {
      neighbour.migration.reset();
      neighbour.prepend = 1;
    }
    // Nothing says whether further copies of the local AS go before the global one, or behind it.
    if (neighbour.migration && !neighbour.migration->replace_as) {
      neighbour.prepend = 1;
    }
    neighbour.rejects_at_egress &= neighbour.external() && !unvalidated(VerdictKind::origin);
    std::erase_if(neighbour.rejected, [&](VerdictKind kind) {
      return unvalidated(kind) || setup.rejected.contains(kind);
    });
    repair(neighbour.capabilities, setup, i);
  }
}

bool repair(Event& event, const Setup& setup, const Inputs& inputs) {
  if (auto* change = std::get_if<RouteChange>(&event.what)) {
    return !change->offer ||
           repair_offer(*change->offer, setup, change->from, inputs.capabilities.at(change->from));
  }
  if (auto* change = std::get_if<SessionChange>(&event.what)) {
    repair(change->capabilities, setup, change->with);
    return true;
  }
  const auto* edit = std::get_if<RpkiEdit>(&event.what);
  return edit != nullptr ? setup.validated.contains(kind_of(*edit)) : !setup.validated.empty();
}

History repaired(History history) {
  repair(history.setup);
  std::ranges::stable_sort(history.events, {}, &Event::round);
  fold_first_round(history);

  Inputs inputs(history.setup);
  std::vector<Event> kept;
  for (Event& event : history.events) {
    if (repair(event, history.setup, inputs) && inputs.apply(event)) {
      kept.push_back(std::move(event));
    }
  }
  history.events = std::move(kept);
  drop_unused(history);

  std::uint32_t before = 0;
  std::uint32_t round = 0;
  for (Event& event : history.events) {
    round += std::exchange(before, event.round) != event.round ? 1 : 0;
    event.round = round;
  }
  return history;
}

}  // namespace pathproof::explore
