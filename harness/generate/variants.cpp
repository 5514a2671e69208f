#include "harness/generate/variants.h"

#include "harness/generate/places.h"
#include "harness/generate/renumber.h"
#include "harness/generate/reprefix.h"

namespace pathproof {
namespace {

// The suite's revision that brought variants.
constexpr std::uint32_t variants_since = 3;

// A variant gets one side of a deal, and the other variant the other side.
using Deal = std::array<Changes, drawn_variants>;

std::vector<Deal> all_deals() {
  using enum Change;
  std::vector<Deal> deals{
      Deal{Changes{four_octet_ases, high_ases, alike_ases}, Changes{mixed_ases}},
      Deal{Changes{other_family}, Changes{}},
      Deal{Changes{odd_lengths}, Changes{}},
      Deal{Changes{extended_length}, Changes{short_length}},
      Deal{Changes{prefix_before}, Changes{prefix_after}},
      Deal{Changes{split_writes}, Changes{joined_writes}},
      Deal{Changes{rtr_serial_wrap}, Changes{rtr_serial_sign}}};
  for (const Change lone :
       {short_signatures, capabilities_reversed, parameter_for_each_capability, attributes_reversed,
        split_sequences, withdrawal_beside, multiprotocol_withdrawals, link_local_next_hop,
        trailing_bits, reserved_bits, rtr_reserved_bits, target_dials, rtr_split_writes}) {
    deals.push_back(Deal{Changes{lone}, Changes{}});
  }
  return deals;
}

void vary_cache(const Changes& changes, Draws draws, CachePlan& cache) {
  constexpr std::uint32_t sign_bit = 1U << 31U;
  // The lab takes two serials to start, so the edge is passed then or with a scenario's first
  // change.
  const std::uint32_t before_edge = 1 + draws.below(2);
  if (changes.contains(Change::rtr_serial_wrap)) {
    cache.first_serial = 0U - before_edge;
    cache.session_id = UINT16_MAX;
  } else if (changes.contains(Change::rtr_serial_sign)) {
    cache.first_serial = sign_bit - before_edge;
    cache.session_id = sign_bit >> 16U;
  }

  constexpr std::uint32_t longest_part = 19;  // One less than an IPv4 Prefix PDU.
  const std::size_t part = 1 + draws.below(longest_part);
  cache.split_every = changes.contains(Change::rtr_split_writes) ? part : cache.split_every;
  cache.sets_reserved |= changes.contains(Change::rtr_reserved_bits);
}

// Null unless it is a signed path with no fault, which a short signature could disturb.
const SecurePath* faultless_path(const Announce& step) {
  return step.forgery && step.forgery->faults.empty() ? std::get_if<SecurePath>(&step.forgery->path)
                                                      : nullptr;
}

void shorten_signatures(Scenario& variant, Draws draws) {
  for (Step& step : variant.steps) {
    auto* announce = std::get_if<Announce>(&step);
    const SecurePath* path = announce != nullptr ? faultless_path(*announce) : nullptr;
    if (path != nullptr && !path->empty() && announce->forgery) {
      announce->forgery->faults.push_back({FaultKind::short_der, draws.below(path->size())});
    }
  }
}

template <class Number>
void add_to_legend(const std::map<Number, Number>& numbers, std::string& legend) {
  constexpr std::size_t most = 10;
  std::size_t listed = 0;
  for (const auto& [old, now] : numbers) {
    if (++listed > most) {
      legend += ", ...";
      return;
    }
    legend += fmt::format("{}{} is {}", legend.empty() ? "" : ", ", old, now);
  }
}

}  // namespace

VariantMaker::VariantMaker(Scenario plain, std::uint64_t seed, Changes fixed)
    : plain_(std::make_shared<const Scenario>(std::move(plain))),
      seed_(seed),
      fixed_(std::move(fixed)),
      survey_(*plain_) {
  fixed_.insert(plain_->fixed.begin(), plain_->fixed.end());
}

bool VariantMaker::allows_alone(Change change) const {
  if (fixed_.contains(change) || survey_.has_load) {
    return false;
  }
  switch (change) {
    case Change::short_signatures:
      return !survey_.near_size_limit &&
             std::ranges::any_of(plain_->steps_of<Announce>(),
                                 [](const Announce* step) { return faultless_path(*step); });
    case Change::split_sequences:
      return !survey_.near_size_limit && !survey_.names_any({attribute::as_path});
    case Change::link_local_next_hop:
    case Change::withdrawal_beside:
    case Change::prefix_before:
    case Change::prefix_after:
    case Change::trailing_bits:
      return !survey_.near_size_limit &&
             !survey_.names_any({attribute::mp_reach, attribute::mp_unreach});
    case Change::extended_length:
    case Change::short_length:
      return !survey_.near_size_limit;
    case Change::target_dials:
      return !survey_.reopens_sessions;
    case Change::rtr_serial_wrap:
    case Change::rtr_serial_sign:
      return !survey_.chooses_serials;
    default:
      return group_of(change) != ChangeGroup::numbers || can_renumber(survey_, change);
  }
}

bool VariantMaker::allows(const Changes& changes) const {
  const bool moves_prefixes =
      changes.contains(Change::other_family) || changes.contains(Change::odd_lengths);
  return std::ranges::all_of(changes, [&](Change each) { return allows_alone(each); }) &&
         (!moves_prefixes || prefix_shifts(survey_, changes, {seed_, plain_->id, "prefixes"}));
}

bool VariantMaker::shows(Change change, const Changes& others) const {
  const auto has_family = [&](Family family) {
    return survey_.announces && std::ranges::any_of(survey_.prefixes, [&](const Prefix& prefix) {
             return (prefix.family() == family) != others.contains(Change::other_family);
           });
  };
  switch (change) {
    case Change::link_local_next_hop:
      return has_family(Family::ipv6);
    case Change::multiprotocol_withdrawals:
      return has_family(Family::ipv4) && survey_.signs && survey_.withdraws;
    case Change::trailing_bits:
      return survey_.announces && (others.contains(Change::odd_lengths) ||
                                   std::ranges::any_of(survey_.prefixes, [](const Prefix& each) {
                                     return each.length % 8 != 0;
                                   }));
    case Change::short_length:
      return survey_.announces && survey_.signs;
    case Change::odd_lengths:
    case Change::attributes_reversed:
    case Change::extended_length:
    case Change::split_sequences:
    case Change::prefix_before:
    case Change::prefix_after:
    case Change::withdrawal_beside:
      return survey_.announces;
    default:
      return true;
  }
}

std::vector<Scenario> VariantMaker::drawn(const std::function<bool(const Scenario&)>& fits) const {
  const auto needs_more = [](Change change) {
    return change == Change::other_family || change == Change::target_dials ||
           change == Change::link_local_next_hop;
  };
  Draws draws(seed_, plain_->id, "deals");
  std::array<Changes, drawn_variants> hands;
  const auto give = [&](Change change, Changes& hand) {
    Changes more = hand;
    more.insert(change);
    const bool taken = shows(change, hand) && allows(more) &&
                       (!fits || !needs_more(change) || fits(with({change})));
    hand = taken ? more : hand;
    return taken;
  };

  for (const Deal& deal : all_deals()) {
    const std::size_t first = draws.below(drawn_variants);
    for (const Change change : deal[0]) {
      // What has no rival may go to the other variant, if only that one has a use for it.
      if (!give(change, hands.at(first)) && deal[1].empty()) {
        give(change, hands.at(1 - first));
      }
    }
    for (const Change change : deal[1]) {
      give(change, hands.at(1 - first));
    }
  }

  std::vector<Scenario> variants;
  for (std::size_t number = 1; number <= drawn_variants; ++number) {
    if (!hands.at(number - 1).empty()) {
      variants.push_back(with(hands.at(number - 1), std::to_string(number)));
    }
  }
  return variants;
}

Scenario VariantMaker::with(const Changes& changes, const std::string& name) const {
  Scenario variant = *plain_;
  variant.variation = {.plain = plain_,
                       .name = name.empty() ? joined(changes, "+") : name,
                       .changes = changes,
                       .style = plain_->variation.style};
  variant.variation.style.seed = Draws(seed_, plain_->id, "style").below(UINT32_MAX);
  variant.variation.style.choices.merge(wire_choices_in(changes));
  variant.id += "+" + variant.variation.name;
  variant.since = std::max(variant.since, variants_since);

  renumber(variant);
  reprefix(variant);
  vary_cache(changes, {seed_, plain_->id, "cache"}, variant.cache);
  if (changes.contains(Change::short_signatures)) {
    shorten_signatures(variant, {seed_, plain_->id, "signatures"});
  }
  for (Step& step : variant.steps) {
    if (auto* check = std::get_if<Check>(&step)) {
      check->reproducer.clear();  // It would have none of the changes.
    }
  }
  return variant;
}

void VariantMaker::renumber(Scenario& variant) const {
  const auto numbers = new_numbers(survey_, variant.variation.changes, {seed_, plain_->id, "ases"});
  visit_places(variant, {.as = [&](Asn& as) {
                 const auto found = numbers.find(as);
                 as = found == numbers.end() ? as : found->second;
               }});
  add_to_legend(numbers, variant.variation.legend);
}

void VariantMaker::reprefix(Scenario& variant) const {
  const Changes& changes = variant.variation.changes;
  const bool swaps = changes.contains(Change::other_family);
  if (!swaps && !changes.contains(Change::odd_lengths)) {
    return;
  }
  const auto shifts = prefix_shifts(survey_, changes, {seed_, plain_->id, "prefixes"});
  if (!shifts) {
    return;
  }

  std::map<Prefix, Prefix> moved;
  const auto move = [&](Prefix& prefix, std::uint8_t* max_length) {
    const PrefixShift& shift = shifts->at(prefix.family());
    if (max_length != nullptr) {
      *max_length = shift.of_max_length(*max_length);
    }
    prefix = moved.try_emplace(prefix, shift.of(prefix)).first->second;
  };
  visit_places(variant, {.prefix = move, .swaps_families = swaps});
  add_to_legend(moved, variant.variation.legend);
}

}  // namespace pathproof
