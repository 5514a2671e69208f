#include "harness/history/traits.h"

namespace pathproof::explore {
namespace {

bool needs_four_octets(Asn as) {
  return two_octet(as) != as;
}

Traits traits_of_offer(const Offer& offer, const Setup& setup, const Neighbour& from) {
  constexpr std::size_t usual_length = 8;
  Traits traits;
  std::size_t length = offer.repeats;
  for (const SecurePathSegment& hop : offer.beyond) {
    traits.add(Trait::loop, hop.as == setup.public_as());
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
  return traits;
}

Traits traits_of_record(const RpkiEdit& edit, bool changes) {
  Traits traits;
  traits.add(
      std::array{Trait::aspa_change, Trait::roa_change, Trait::key_change}.at(code(kind_of(edit))),
      changes);
  if (const auto* roa = std::get_if<Roa>(&edit.record)) {
    traits.add(Trait::whole_family, roa->prefix.length == 0);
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
    return change->offer ? traits | traits_of_offer(*change->offer, setup, from) : traits;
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
    return traits_of_record(*edit, event.round > 0);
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
