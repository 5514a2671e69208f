#include "harness/history/lane.h"

namespace pathproof::explore {
namespace {

// A /21 of 100.64.0.0/10, or a /48 of 2001:db8::/32.
Prefix block_of(std::uint32_t lane, Family family) {
  constexpr std::uint32_t first_ipv4 = 0x6440'0000;
  constexpr unsigned host_bits = 11;
  return family == Family::ipv4 ? Prefix{ipv4_address(first_ipv4 + (lane << host_bits)), 21}
                                : parse_prefix(fmt::format("2001:db8:{:x}::/48", lane + 1));
}

Prefix sibling_of(Prefix prefix) {
  const unsigned bit = prefix.length - 1U;
  prefix.address.octets.at(bit / 8) ^= static_cast<std::uint8_t>(0x80U >> bit % 8);
  return prefix;
}

}  // namespace

Lane::Lane(std::uint32_t number, bool alone, const Setup& setup, Families families, Dice& dice,
           AsNumbers& numbers)
    : number_(number),
      setup_(setup),
      dice_(dice),
      member_(numbers.next_small()),
      key_name_(fmt::format("second-{}", number)),
      odd_routes_(alone || dice.coin()) {
  for (std::size_t count = alone ? 4 : 1 + dice.below(3); senders_.size() < count;) {
    senders_.push_back(dice.below(setup.neighbours.size()));
  }
  const std::size_t count = dice.one_in(24, Trait::long_path) ? 18 : 3;
  while (ases_.size() < count) {
    ases_.push_back(numbers.next());
  }
  for (std::size_t tails = 2 + dice.below(2); tails_.size() < tails;) {
    tails_.push_back(draw_tail());
  }

  customers_ = {ases_[0], ases_[0], ases_[1], ases_[2]};
  for (const std::size_t sender : alone ? senders_ : std::vector<std::size_t>()) {
    if (setup.neighbours[sender].external() && dice.coin()) {
      customers_.push_back(setup.neighbours[sender].as);
    }
  }

  const bool ipv6 = !families.ipv4 || (families.ipv6 && dice.one_in(2, Trait::ipv6));
  draw_prefixes(ipv6 ? Family::ipv6 : Family::ipv4, alone);

  kinds_.assign(setup.validated.begin(), setup.validated.end());
  if (!alone && !kinds_.empty() && !dice.one_in(3)) {
    kinds_ = {dice.pick(kinds_)};
  }
  flaws_ = {dice.among({Flaw::newest_signature, Flaw::oldest_signature, Flaw::raised_pcount}),
            dice.among({Flaw::missing_signature, Flaw::zero_pcount, Flaw::undefined_origin})};
}

// They nest, and some ROAs are for a prefix that no route has.
void Lane::draw_prefixes(Family family, bool alone) {
  const Prefix block = block_of(number_, family);
  const auto lengths = family == Family::ipv4
                           ? std::vector<std::uint8_t>{22, 23, 24, 24, 24, 25, 31, 32}
                           : std::vector<std::uint8_t>{49, 56, 63, 64, 64, 65, 127, 128};
  std::vector<Prefix> covering{block};
  if (alone && dice_.one_in(6, Trait::whole_family)) {
    covering.push_back(block.truncated(0));
  }
  for (const std::size_t count = alone ? 3 : 1 + dice_.below(2); prefixes_.size() < count;) {
    const Prefix prefix{block.address, dice_.pick(lengths)};
    prefixes_.push_back(dice_.one_in(4) ? sibling_of(prefix) : prefix);
  }
  if (covering.size() > 1 && dice_.coin()) {
    prefixes_.back() = covering.back();
  }

  for (const std::size_t count = 2 + prefixes_.size(); roas_.size() < count;) {
    const Prefix route = dice_.pick(prefixes_);
    const Prefix prefix = dice_.one_in(3) ? dice_.pick(covering) : route;
    const auto longest = static_cast<std::uint8_t>(max_length_of(family));
    const auto one_short = static_cast<std::uint8_t>(std::max(route.length - 1, 0));
    const std::uint8_t max_length = dice_.among({route.length, route.length, longest, one_short});
    const Asn as = dice_.among({ases_[0], ases_[0], ases_[0], ases_[0], ases_[1], ases_[1], as_zero,
                                setup_.neighbours[senders_[0]].as});
    roas_.push_back({prefix, std::max(max_length, prefix.length), as});
  }
}

// Most end in the first AS, so that one record bears on several.
SecurePath Lane::draw_tail() {
  const bool is_long = ases_.size() > 3 && dice_.coin();
  const std::size_t length = is_long ? ases_.size() : dice_.among<std::size_t>({1, 1, 1, 2, 2, 3});
  std::vector<Asn> ases = ases_;
  if (dice_.one_in(3)) {
    std::swap(ases[0], ases[1]);
  }
  if (dice_.coin()) {
    std::swap(ases[1], ases[2]);
  }

  SecurePath tail;
  for (std::size_t i = length; i-- > 0;) {
    tail.push_back({ases[i], static_cast<std::uint8_t>(dice_.one_in(6) ? 2 : 1)});
  }
  // The route of one neighbour, as another would pass it on.
  if (const Neighbour& via = setup_.neighbours[dice_.pick(senders_)];
      dice_.one_in(4) && via.external()) {
    tail.insert(tail.begin(), {via.as});
  }
  if (setup_.confederation && dice_.one_in(3)) {
    tail.insert(tail.begin(), {dice_.one_in(6) ? setup_.as : member_, 1, confed_segment_flag});
  }
  return tail;
}

Offer Lane::draw_offer(std::size_t from) {
  Offer offer{.beyond = dice_.one_in(12) ? SecurePath() : dice_.pick(tails_),
              .repeats = dice_.among<std::uint8_t>({1, 1, 1, 1, 2, 4}),
              .is_signed = !dice_.one_in(4, Trait::bgpsec) && dice_.allows({Trait::signed_path}),
              .key = dice_.one_in(5) ? key_name_ : ""};
  if (odd_routes_ && dice_.coin()) {
    vary(offer, from);
  }
  return offer;
}

void Lane::vary(Offer& offer, std::size_t from) {
  SecurePath& beyond = offer.beyond;
  const std::vector<std::function<void()>> ways{
      [&] { offer.flaw = offer.flaw == Flaw::none ? flaws_[0] : Flaw::none; },
      [&] { offer.flaw = offer.flaw == Flaw::none ? dice_.pick(flaws_) : Flaw::none; },
      [&] { offer.is_signed = !offer.is_signed; },
      [&] { offer.key = offer.key.empty() ? key_name_ : ""; },
      [&] { offer.community = static_cast<std::uint16_t>(dice_.below(community_count + 1)); },
      [&] { offer.local_pref = dice_.among<std::uint32_t>({50, default_local_pref, 200}); },
      [&] {
        offer.otc = offer.otc ? std::nullopt
                              : std::optional(dice_.among({ases_[0], setup_.neighbours[from].as}));
      },
      [&] {
        offer.well_known =
            offer.well_known
                ? std::nullopt
                : std::optional(dice_.among({no_export, no_advertise, no_export_subconfed}));
      },
      [&] {
        offer.extra = dice_.among(
            {Extra::none, Extra::aggregator, Extra::large_aggregator, Extra::reflected});
      },
      [&] {
        offer.extra = dice_.among({Extra::none, Extra::med, Extra::incomplete, Extra::unknown,
                                   large_communities ? Extra::large_community : Extra::none});
      },
      [&] {
        if (std::ranges::count(beyond, setup_.public_as(), &SecurePathSegment::as) == 0) {
          beyond.insert(beyond.end() - (beyond.empty() ? 0 : 1), {setup_.public_as()});
        }
      },
      [&] {
        offer.ends_in_set = dice_.coin();
        if (!beyond.empty() && !offer.ends_in_set) {
          beyond[beyond.size() / 2].pcount = dice_.among<std::uint8_t>({0, 0, 3, 3, 40, 255});
        }
      }};
  dice_.pick(ways)();
}

Lane::Changed Lane::route_change(const Inputs& inputs) {
  const std::size_t from = dice_.pick(senders_);
  const Prefix prefix = dice_.pick(prefixes_);
  const Offer* standing = inputs.offer(from, prefix);
  if (standing != nullptr && dice_.below(5) < 2) {
    return {RouteChange{from, prefix, {}}};
  }
  if (standing == nullptr || !dice_.one_in(3)) {
    return {RouteChange{from, prefix, draw_offer(from)}};
  }

  // The same route with one thing changed, or with none.
  Offer offer = *standing;
  if (!dice_.one_in(8)) {
    vary(offer, from);
  }
  return {RouteChange{from, prefix, std::move(offer)}};
}

Lane::Changed Lane::record_change(const Inputs& inputs, std::optional<VerdictKind> only) {
  if (kinds_.empty() || (only && std::ranges::count(kinds_, *only) == 0)) {
    return {};
  }
  const VerdictKind kind = only ? *only : dice_.pick(kinds_);
  if (kind == VerdictKind::origin) {
    return roa_change(inputs);
  }
  return kind == VerdictKind::aspa ? aspa_change(inputs) : key_change(inputs);
}

Lane::Changed Lane::roa_change(const Inputs& inputs) {
  std::set<Roa> chosen{dice_.pick(roas_)};
  if (dice_.one_in(4)) {
    chosen.insert(dice_.pick(roas_));
  }

  Changed changes;
  for (const Roa& roa : chosen) {
    changes.emplace_back(RpkiEdit{!inputs.roas.contains(roa), roa});
  }
  return changes;
}

RpkiEdit Lane::aspa_of(Asn customer) {
  std::set<Asn> providers;
  const std::size_t in_four = dice_.among<std::size_t>({1, 2, 3, 4});
  const auto consider = [&](Asn as) {
    if (dice_.below(4) < in_four && as != customer) {
      providers.insert(as);
    }
  };
  std::ranges::for_each(std::span(ases_).first(3), consider);
  for (const std::size_t sender : senders_) {
    consider(setup_.neighbours[sender].as);
  }
  if (providers.empty()) {
    providers.insert(as_zero);
  }
  return {true, Aspa{{customer, {}}, {providers.begin(), providers.end()}}};
}

Lane::Changed Lane::aspa_change(const Inputs& inputs) {
  std::set<Asn> chosen{dice_.pick(customers_)};
  if (dice_.one_in(4)) {
    chosen.insert(dice_.pick(customers_));
  }

  Changed changes;
  for (const Asn customer : chosen) {
    const bool withdraws = inputs.aspas.contains(customer) && dice_.one_in(3);
    changes.emplace_back(withdraws ? RpkiEdit{false, Aspa{{customer, {}}, {}}} : aspa_of(customer));
  }
  return changes;
}

// Only a key that has signed is known to the scenario.
Lane::Changed Lane::key_change(const Inputs& inputs) {
  std::vector<KeyName> keys;
  const auto consider = [&](const KeyName& key) {
    if (key.name == key_name_ || (key.name.empty() && std::ranges::count(customers_, key.as) > 0)) {
      keys.push_back(key);
    }
  };
  for (const std::size_t from : senders_) {
    for (const Prefix& prefix : prefixes_) {
      if (const Offer* offer = inputs.offer(from, prefix); offer != nullptr && offer->is_signed) {
        std::ranges::for_each(keys_of(setup_, from, *offer), consider);
      }
    }
  }
  // Twice, so that most signed routes are Valid most of the time.
  std::ranges::for_each(inputs.unpublished_keys, consider);
  std::ranges::for_each(inputs.unpublished_keys, consider);

  if (keys.empty()) {
    return {};
  }
  const KeyName key = dice_.pick(keys);
  return {RpkiEdit{inputs.unpublished_keys.contains(key), key}};
}

}  // namespace pathproof::explore
