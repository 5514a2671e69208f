#include "harness/history/traits.h"

namespace pathproof::explore {
namespace {

Traits traits_of_offer(const Offer& offer, const Setup& setup, const Neighbour& from) {
  constexpr std::size_t usual_length = 8;
  Traits traits;
  std::size_t length = offer.repeats;
  for (const SecurePathSegment& hop : offer.beyond) {
    traits.add(Trait::loop, hop.as == setup.public_as() || hop.as == setup.as);
    traits.add(Trait::four_octet_as, needs_four_octets(hop.as));
    length += hop.pcount;
  }

  traits.add(Trait::long_path, length > usual_length);
  traits.add(Trait::empty_path, offer.beyond.empty() && from.internal());
  traits.add(Trait::as_set, offer.ends_in_set);
  traits.add(Trait::signed_path, offer.is_signed);
  traits.add(offer.flaw < Flaw::missing_signature ? Trait::forged : Trait::malformed,
             offer.flaw != Flaw::none);
  traits.add(Trait::otc, offer.otc.has_value());
  traits.add(Trait::attributes, offer.extra != Extra::none || offer.community != 0);
  traits.add(Trait::well_known, offer.well_known.has_value());
  traits.add(Trait::aggregator,
             offer.extra == Extra::aggregator || offer.extra == Extra::large_aggregator);
  return traits;
}

// `first_from` gives the first prefix of a sorted collection that is not before the given one.
bool any_around(const Prefix& prefix, const auto& first_from) {
  for (unsigned length = 0; length < prefix.length; ++length) {
    if (const Prefix around = prefix.truncated(length); first_from(around) == around) {
      return true;
    }
  }
  return false;
}

bool any_inside(const Prefix& prefix, const auto& first_from) {
  const std::optional<Prefix> next =
      first_from(Prefix{prefix.address, static_cast<std::uint8_t>(prefix.length + 1)});
  return next && prefix.covers(*next);
}

Traits traits_among_others(const RouteChange& change, const Inputs& before) {
  const auto first_roa = [&](const Prefix& from) {
    const auto roa = before.roas.lower_bound({from, 0, as_zero});
    return roa != before.roas.end() ? std::optional(roa->prefix) : std::nullopt;
  };
  const auto routes = before.offers.find(change.prefix);

  Traits traits;
  traits.add(Trait::wider_roa, any_around(change.prefix, first_roa));
  traits.add(Trait::narrower_roa, any_inside(change.prefix, first_roa));
  traits.add(Trait::rivals, routes != before.offers.end() &&
                                routes->second.size() > routes->second.count(change.from));
  return traits;
}

Traits traits_of_record(const RpkiEdit& edit, bool changes, const Inputs& before) {
  const auto first_route = [&](const Prefix& from) {
    const auto routes = before.offers.lower_bound(from);
    return routes != before.offers.end() ? std::optional(routes->first) : std::nullopt;
  };

  Traits traits;
  traits.add(
      std::array{Trait::aspa_change, Trait::roa_change, Trait::key_change}.at(code(kind_of(edit))),
      changes);
  if (const auto* roa = std::get_if<Roa>(&edit.record)) {
    traits.add(Trait::whole_family, roa->prefix.length == 0);
    traits.add(Trait::wider_roa, any_inside(roa->prefix, first_route));
    traits.add(Trait::narrower_roa, any_around(roa->prefix, first_route));
    traits.add(Trait::as_zero, roa->as == as_zero);
    traits.add(Trait::four_octet_as, needs_four_octets(roa->as));
  } else if (const auto* aspa = std::get_if<Aspa>(&edit.record)) {
    traits.add(Trait::four_octet_as, needs_four_octets(aspa->customer.as) ||
                                         std::ranges::any_of(aspa->providers, needs_four_octets));
  }
  return traits;
}

}  // namespace

Traits::Traits(std::initializer_list<Trait> traits) {
  for (const Trait trait : traits) {
    add(trait);
  }
}

Traits Traits::of(std::bitset<trait_count> bits) {
  Traits traits;
  traits.bits_ = bits;
  return traits;
}

Traits Traits::between(Trait first, Trait last) {
  Traits traits;
  for (std::size_t i = code(first); i <= code(last); ++i) {
    traits.bits_.set(i);
  }
  return traits;
}

std::vector<Trait> Traits::list() const {
  std::vector<Trait> all;
  for (std::size_t i = 0; i < trait_count; ++i) {
    if (bits_[i]) {
      all.push_back(static_cast<Trait>(i));
    }
  }
  return all;
}

Traits traits_of(const Setup& setup) {
  Traits traits;
  for (const VerdictKind kind : setup.validated) {
    traits.add(trait_of(kind));
  }
  traits.add(Trait::reject, !setup.rejected.empty());
  traits.add(Trait::roles, setup.roles);
  traits.add(Trait::no_as_sets, setup.rejects_as_sets);
  traits.add(Trait::confederation, setup.confederation.has_value());
  traits.add(Trait::encodings, !setup.encodings.empty());
  traits.add(Trait::four_octet_as,
             needs_four_octets(setup.as) || needs_four_octets(setup.public_as()));
  return traits;
}

Traits traits_of(const Neighbour& neighbour) {
  const Kind kind = neighbour.kind;
  Traits traits;
  traits.add(Trait::provider, kind == Kind::provider);
  traits.add(Trait::peer, kind == Kind::peer);
  traits.add(Trait::route_server, kind == Kind::route_server || kind == Kind::visible_server);
  traits.add(Trait::rs_client, kind == Kind::rs_client);
  traits.add(Trait::ibgp, neighbour.internal());
  traits.add(Trait::reflector, kind == Kind::reflector_client);
  traits.add(Trait::confederation, kind == Kind::member);
  traits.add(Trait::migration, neighbour.migration.has_value());
  traits.add(Trait::prepend, neighbour.prepend > 1);
  traits.add(Trait::two_octet, !neighbour.capabilities.four_octet);
  traits.add(Trait::egress, neighbour.rejects_at_egress);
  traits.add(Trait::graceful_restart, neighbour.graceful_restart);
  traits.add(Trait::reject, !neighbour.rejected.empty());
  traits.add(Trait::four_octet_as,
             needs_four_octets(neighbour.as) ||
                 (neighbour.migration && needs_four_octets(neighbour.migration->local_as)));
  return traits;
}

Traits traits_of(const Event& event, const Setup& setup, const Inputs& before) {
  if (const auto* change = std::get_if<RouteChange>(&event.what)) {
    const Neighbour& from = setup.neighbours.at(change->from);
    Traits traits = traits_of(from);
    traits.add(Trait::ipv6, change->prefix.family() == Family::ipv6);
    traits.add(Trait::whole_family, change->prefix.length == 0);
    traits.add(change->offer ? Trait::replace : Trait::withdraw,
               before.offer(change->from, change->prefix) != nullptr);
    return change->offer ? traits | traits_of_offer(*change->offer, setup, from) |
                               traits_among_others(*change, before)
                         : traits;
  }

  if (const auto* change = std::get_if<SessionChange>(&event.what)) {
    constexpr std::array by_step{Trait::flap, Trait::flap, Trait::flap, Trait::reopen,
                                 Trait::refresh};
    Traits traits = traits_of(setup.neighbours.at(change->with));
    traits.add(by_step.at(code(change->step)));
    traits.add(Trait::two_octet,
               change->step == SessionStep::reopen && !change->capabilities.four_octet);
    return traits;
  }

  if (const auto* edit = std::get_if<RpkiEdit>(&event.what)) {
    return traits_of_record(*edit, event.round > 0, before);
  }
  constexpr std::array by_change{Trait::cache_reset, Trait::cache_reconnect, Trait::cache_restart};
  return {by_change.at(code(std::get<CacheChange>(event.what)))};
}

Traits traits_of(const History& history) {
  Traits traits = traits_of(history.setup);
  for (const Neighbour& neighbour : history.setup.neighbours) {
    traits = traits | traits_of(neighbour);
  }

  Inputs inputs(history.setup);
  for (const Event& event : history.events) {
    traits = traits | traits_of(event, history.setup, inputs);
    inputs.apply(event);
  }
  return traits;
}

}  // namespace pathproof::explore
